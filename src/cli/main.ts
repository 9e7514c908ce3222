import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';
import { serve } from './serve.ts';
import { simulate } from './simulate.ts';

const DEFAULT_PORT = '4321';

async function main(): Promise<void> {
  if (process.argv[2] === 'simulate') return simulate(process.argv.slice(3));
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string', default: DEFAULT_PORT }, host: { type: 'boolean' }, help: { type: 'boolean' } },
  });
  const [command = 'serve'] = positionals;
  if (values.help) return console.log(cliText.usage);
  if (command !== 'serve') throw new Error(`${fill(cliText.unknownCommand, { command })}\n\n${cliText.usage}`);
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
    throw new Error(fill(cliText.badPort, { port: values.port }));
  const site = fileURLToPath(new URL('../../dist/', import.meta.url));
  const addresses = await serve(site, Number(values.port), values.host ?? false);
  console.log(fill(cliText.serving, { addresses: addresses.join('\n  ') }));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
