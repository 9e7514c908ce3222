import { existsSync, globSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'yaml';
import type { ZodType } from 'zod';
import { readText, readYaml } from '../folders.ts';
import { MESSAGES_FOLDER, messagesIn, ORIGINAL } from './languages.ts';
import { partsOf } from './mdx-parts.ts';

/** What a file says, whatever its format. */
export interface Text {
  /** By the path of keys that leads to each. */
  words: Map<string, string>;
  shape: string[];
}

/** Every file with words to translate, or those in one folder. */
export function originals(...folders: string[]): string[] {
  const patterns = (folders.length > 0 ? folders : ['content', MESSAGES_FOLDER]).map((folder) =>
    folder === MESSAGES_FOLDER ? `${folder}/${ORIGINAL}/*.ts` : `${folder}/**/{,teacher.}${ORIGINAL}.{mdx,yaml}`,
  );
  return globSync(patterns)
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

export function twinOf(original: string, language: string): string {
  return original.replace(new RegExp(`(?<=[/.\\\\])${ORIGINAL}(?=\\.mdx$|\\.yaml$|/[^/]+\\.ts$)`), language);
}

/** The translation of a file, or the file itself until there is one. */
export function pathIn(language: string, original: string): string {
  const twin = twinOf(original, language);
  return existsSync(twin) ? twin : original;
}

/** What the translation of a YAML file says, if there is one. */
export function readTranslation<Shape>(language: string, original: string, schema: ZodType<Shape>): Shape | undefined {
  const path = pathIn(language, original);
  return path === original ? undefined : readYaml(path, schema);
}

function flattened(value: unknown, path: string[] = []): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[path.join('.'), String(value ?? '')]];
  return Object.entries(value).flatMap(([key, inner]) => flattened(inner, [...path, key]));
}

/** What only the original has: code, ids and numbers. A glossary's other forms and a report's sections are a language's own. */
const NOT_SHARED: [file: RegExp, key: RegExp][] = [
  [/\/examples\//, /^(edit|miss)$/],
  [/\/exercises\//, /^messages\.[^.]+\.(edit|sliders|order)\b|^words\./],
  [/\/glossary\//, /\.(module|everyday|forms\.\d+)$/],
  [/\/final-project\//, /^report\./],
  [/\/presets\//, /^flocks\./],
  [/\.mdx$/, /^(terms|syntax)\./],
];

function wordsOfYaml(path: string, language: string): [string, string][] {
  const data = parse(readText(path)) ?? {};
  if (path.includes('/reference/') && language === ORIGINAL) return Object.keys(data).map((key) => [key, key]);
  const terms = path.includes('/glossary/') && language === ORIGINAL ? Object.keys(data) : [];
  const hasCodeLines = data.lines && parse(readText(path.replace(/[^/]+$/, 'exercise.yaml')))?.isCode;
  return [
    ...terms.map((term): [string, string] => [`${term}.term`, term]),
    ...flattened({ ...data, ...(hasCodeLines && { lines: {} }) }).map(([key, words]): [string, string] => [
      key.replace(/\.says$/, ''),
      words,
    ]),
  ];
}

export function textOf(original: string, language: string): Text {
  const path = twinOf(original, language);
  const shared = (entries: [string, string][]): Map<string, string> =>
    new Map(entries.filter(([key]) => !NOT_SHARED.some(([file, keys]) => file.test(path) && keys.test(key))));
  if (path.endsWith('.ts')) return { words: shared(flattened(messagesIn(language, basename(path)))), shape: [] };
  if (path.endsWith('.yaml')) return { words: shared(wordsOfYaml(path, language)), shape: [] };
  const { frontMatter, shape, prose } = partsOf(readText(path));
  const front = flattened(parse(frontMatter) ?? {});
  const minutes = front.filter(([key]) => /plan\.\d+\.0$/i.test(key)).map((entry) => entry.join(': '));
  return { words: shared([...front, ['body', prose]]), shape: [...minutes, ...shape] };
}
