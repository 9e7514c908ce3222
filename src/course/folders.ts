import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { nearestName } from '../feedback/nearest-name.ts';
import type { SourceFiles } from '../runner/program.ts';
import { Recent } from '../runner/recent.ts';

export const MODULES_FOLDER = 'content/modules';

type Kind = 'exercises' | 'examples' | 'sketches';

export function namesIn(folder: string): string[] {
  return existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => !name.startsWith('.'))
        .sort()
    : [];
}

/** With the same line ends on every system, so that a starter's fingerprint does not depend on who built the site. */
export function readText(path: string): string {
  if (!existsSync(path)) throw new Error(`Expected a file at ${path}, and found none.`);
  return readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');
}

export function sourcesIn(folder: string): SourceFiles {
  const names = namesIn(folder).filter((name) => name.endsWith('.ts'));
  return Object.fromEntries(names.map((name) => [name, readText(join(folder, name))]));
}

const parsed = new Recent<unknown>(1000);

export function readYaml<Schema extends z.ZodType>(path: string, schema: Schema): z.infer<Schema> {
  try {
    const text = readText(path);
    return schema.parse(parsed.get(text, () => parse(text) ?? {}));
  } catch (error) {
    throw new Error(`${path}: ${error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message}`);
  }
}

/** Everything in the `kind` folder of any module, by name. Names are shared by the whole course. */
export function pathsOf(kind: Kind): Map<string, string> {
  const paths = new Map<string, string>();
  for (const folder of ['content/home', ...namesIn(MODULES_FOLDER).map((name) => join(MODULES_FOLDER, name))]) {
    for (const entry of namesIn(join(folder, kind))) {
      const [name, path] = [entry.replace(/\.ts$/, ''), join(folder, kind, entry)];
      if (paths.has(name)) throw new Error(`Both ${paths.get(name)} and ${path} are called "${name}". Rename one.`);
      paths.set(name, path);
    }
  }
  return paths;
}

export function pathOf(kind: Kind, name: string): string {
  const paths = pathsOf(kind);
  const path = paths.get(name);
  if (path) return path;
  const nearest = nearestName(name, paths.keys());
  const advice = nearest ? `Did you mean "${nearest}"?` : `There are: ${[...paths.keys()].join(', ')}.`;
  throw new Error(`Expected "${name}" in a folder ${MODULES_FOLDER}/*/${kind}/, and found none. ${advice}`);
}
