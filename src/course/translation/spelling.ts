import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readText } from '../folders.ts';
import { LANGUAGES_FOLDER } from './languages.ts';
import { proseOf } from './word-list.ts';

const SHORTEST_PART = 4;

export const spellingListOf = (language: string): string => join(LANGUAGES_FOLDER, language, 'spelling.txt');

export const hasDictionary = (language: string): boolean => existsSync(`node_modules/dictionary-${language}`);

/** Gives the words of a text that are in neither the language's dictionary nor the course's own list. */
export async function spellerFor(language: string): Promise<(words: string) => string[]> {
  const { aff, dic } = (await import(/* @vite-ignore */ `dictionary-${language}`)).default;
  const { loadModule }: typeof import('hunspell-asm') = createRequire(import.meta.url)('hunspell-asm');
  const factory = await loadModule();
  // Hunspell joins even the shortest words, and so takes many a slip for a compound.
  const rules = Buffer.from(String(aff).replace(/^COMPOUND.*/gm, ''));
  const dictionary = factory.create(factory.mountBuffer(rules, 'rules.aff'), factory.mountBuffer(dic, 'words.dic'));
  const list = spellingListOf(language);
  const own = new Set(existsSync(list) ? readText(list).toLowerCase().split('\n') : []);
  const isWord = (word: string): boolean => own.has(word.toLowerCase()) || dictionary.spell(word);
  const isCompound = (word: string): boolean =>
    [...word].some((_, at) => {
      const [head, tail] = [word.slice(0, at), word.slice(at)];
      return Math.min(at, tail.length) >= SHORTEST_PART && isWord(tail) && isWord(head);
    });
  // Letters that touch code are an ending, and a capital inside a word makes it a name.
  const isProse = (word: string): boolean => word.length > 1 && !/[_\d]|\p{Ll}\p{Lu}/u.test(word);
  return (words) =>
    (proseOf(words).match(/[\p{L}\d_]+(?:['’]\p{L}+)?/gu) ?? [])
      .map((word) => word.replace(/['’].*/, ''))
      .filter((word) => isProse(word) && !isWord(word) && !isCompound(word));
}
