import { globSync } from 'node:fs';
import { z } from 'zod';
import type { SourceFiles } from '../../runner/program.ts';
import { Recent } from '../../runner/recent.ts';
import { readYaml } from '../folders.ts';
import { translateCode } from './code-words.ts';
import { ORIGINAL } from './languages.ts';

export const codeTablesOf = (language: string): string[] => globSync(`content/**/code.${language}.yaml`).sort();

/** Pairs of a comment or a shown text, and its translation. */
export function readCodeTable(path: string, language: string): [string, string][] {
  const rows = readYaml(path, z.array(z.record(z.enum([ORIGINAL, language]), z.string())));
  return rows.map((row) => [row[ORIGINAL]?.trim() ?? '', row[language]?.trim() ?? '']);
}

const tables = new Map<string, Map<string, string>>();

/** A language's tables are one, since a file travels from module to module. */
export function codeTable(language: string): Map<string, string> {
  const table =
    tables.get(language) ??
    new Map(codeTablesOf(language).flatMap((path) => readCodeTable(path, language).filter(([, words]) => words)));
  tables.set(language, table);
  return table;
}

/** Most files stand unchanged in many exercises, and in each of their mistakes. */
const translated = new Recent<string>(5000);

export const codeIn = (language: string, source: string): string =>
  translated.get(`${language}\n${source}`, () => translateCode(source, codeTable(language)));

export function filesIn(language: string, files: SourceFiles): SourceFiles {
  return Object.fromEntries(Object.entries(files).map(([name, source]) => [name, codeIn(language, source)]));
}
