import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../folders.ts';
import { LANGUAGES_FOLDER, ORIGINAL } from './languages.ts';
import { originals, type Text, textOf } from './texts.ts';

/** For each original, the fingerprint that it had when it was last translated. */
export type Sources = Record<string, string>;

const listOf = (language: string): string => join(LANGUAGES_FOLDER, language, 'sources.json');

export function readSources(language: string): Sources {
  return existsSync(listOf(language)) ? JSON.parse(readText(listOf(language))) : {};
}

/** Of the words alone, so a new mistake's code or another line break is no change. A lesson's code and maths count. */
export function fingerprintOf(original: string): string {
  const words: Text['words'] | string[] = original.endsWith('.mdx')
    ? [readText(original)]
    : textOf(original, ORIGINAL).words;
  const text = [...words].flat().join(' ').replace(/\s+/g, ' ');
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}

/** The originals that have changed since they were translated. */
export function changedSince(sources: Sources, among: string[] = originals()): string[] {
  return among.filter((original) => sources[original] !== fingerprintOf(original));
}

/** Notes that these have been translated as they now are. */
export function acceptSources(language: string, accepted: string[]): void {
  const known = readSources(language);
  const entries = originals().map((path) => [path, accepted.includes(path) ? fingerprintOf(path) : known[path]]);
  writeFileSync(listOf(language), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
