import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';
import { baseOf, relocate, relocateStyles } from './relocate.ts';

const isEarlierExport = (folder: string): boolean =>
  ['service-worker.js', 'lab/settings.schema.json'].every((file) => existsSync(join(folder, file)));

/**
 * Copies the built site into a folder that is new, empty or an earlier export. Nothing is deleted: a page that is still
 * open from the earlier release may yet ask for its old scripts.
 */
export function exportSite(site: string, folder: string): void {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw new Error(fill(cliText.notAFolder, { folder }));
    const hasFiles = readdirSync(folder).some((name) => !name.startsWith('.'));
    if (hasFiles && !isEarlierExport(folder)) throw new Error(fill(cliText.folderInUse, { folder }));
  }
  cpSync(site, folder, { recursive: true });
  const read = (path: string): string => readFileSync(join(site, path), 'utf8');
  const base = baseOf(read('index.html'));
  for (const path of readdirSync(site, { recursive: true, encoding: 'utf8' })) {
    if (path.endsWith('.html')) writeFileSync(join(folder, path), relocate(read(path), path));
    if (path.endsWith('.css')) writeFileSync(join(folder, path), relocateStyles(read(path), base));
  }
}
