#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';
import { exportSite } from './export.ts';
import { serve } from './serve.ts';
import { simulate } from './simulate.ts';

const OPTIONS = {
  port: { type: 'string', default: '4321' },
  host: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
} as const;

const withUsage = (message: string): Error => new Error(`${message}\n\n${cliText.usage}`);

function builtSite(): string {
  const site = fileURLToPath(new URL('../../dist/', import.meta.url));
  if (!existsSync(join(site, 'index.html'))) throw new Error(cliText.notBuilt);
  return site;
}

async function main(): Promise<void> {
  if (process.argv[2] === 'simulate') return simulate(process.argv.slice(3));
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  const [command = 'serve', folder, ...extra] = positionals;
  if (values.help) return console.log(cliText.usage);
  if (command === 'export') {
    if (!folder || extra.length > 0) throw withUsage(cliText.needsFolder);
    exportSite(builtSite(), folder);
    return console.log(fill(cliText.exported, { folder }));
  }
  if (command !== 'serve') throw withUsage(fill(cliText.unknownCommand, { command }));
  if (folder !== undefined) throw withUsage(fill(cliText.strayWord, { word: folder }));
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
    throw new Error(fill(cliText.badPort, { port: values.port }));
  const addresses = await serve(builtSite(), Number(values.port), values.host);
  console.log(fill(cliText.serving, { addresses: addresses.join('\n  ') }));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
