import { existsSync } from 'node:fs';
import { parse } from 'yaml';
import { readText } from '../folders.ts';
import { codeTablesOf, readCodeTable } from './code-table.ts';
import { aboutLanguage } from './languages.ts';
import { hasDictionary, spellerFor } from './spelling.ts';
import { originals, textOf, twinOf } from './texts.ts';
import { bannedIn, loadWordList } from './word-list.ts';

/** All that is written in a language, by file. */
export function writtenIn(language: string, isWanted: (path: string) => boolean = () => true): Map<string, string[]> {
  const files = originals().flatMap((original): [string, string[]][] => {
    const path = twinOf(original, language);
    if (!isWanted(path) || !existsSync(path)) return [];
    const words = [...textOf(original, language).words].filter(([key]) => !/^formula$|^grammar\./.test(key));
    const sections: { title: string }[] = path.includes('/final-project/') ? parse(readText(path)).report : [];
    return [[path, [...words.map(([, text]) => text), ...sections.map(({ title }) => title)]]];
  });
  const code = codeTablesOf(language)
    .filter(isWanted)
    .map((path): [string, string[]] => [
      path,
      readCodeTable(path, language).flatMap(([original, words]) =>
        words === original ? [] : words.replace(/^\s*(\/\/|\/?\*+)|\*\/$|^`(?=[^`]*`$)/gm, ''),
      ),
    ]);
  return new Map([...files, ...code]);
}

/** Banned words and unknown spellings. */
export async function faultsInWording(language: string, written: Map<string, string[]>): Promise<string[]> {
  const list = loadWordList(language);
  const { grammar } = aboutLanguage(language);
  const unknownIn = hasDictionary(language) ? await spellerFor(language) : () => [];
  return [...written].flatMap(([path, texts]) => {
    const banned = new Set(texts.flatMap((words) => bannedIn(words, list, grammar.endings)));
    const unknown = [...new Set(texts.flatMap(unknownIn))];
    return [...banned, ...(unknown.length > 0 ? [`unknown spelling: ${unknown.join(' ')}`] : [])].map(
      (fault) => `${path}: ${fault}`,
    );
  });
}
