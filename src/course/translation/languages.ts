import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { namesIn } from '../folders.ts';

export const LANGUAGES_FOLDER = 'content/languages';
export const MESSAGES_FOLDER = 'src/i18n';

/** The language that the course is written in, and every other is translated from. */
export const ORIGINAL = 'en';

export const TRANSLATIONS = namesIn(LANGUAGES_FOLDER);
export const LANGUAGES = [ORIGINAL, ...TRANSLATIONS];

/** The site is built once for each language. This is the one in hand. */
export const BUILT_LANGUAGE = process.env.SCHOOLING_LANGUAGE || ORIGINAL;

if (!LANGUAGES.includes(BUILT_LANGUAGE))
  throw new Error(`SCHOOLING_LANGUAGE is "${BUILT_LANGUAGE}". Expected one of: ${LANGUAGES.join(', ')}.`);

/** What a language's routes start with. */
export const prefixOf = (language: string): string => (language === ORIGINAL ? '' : `${language}/`);

const read = new Map<string, unknown>();

/** A message file of any language, whichever is being built. */
export function messagesIn<Exports = Record<string, unknown>>(language: string, file: string): Exports {
  const path = join(MESSAGES_FOLDER, language, file);
  if (!read.has(path)) {
    const { outputFiles } = buildSync({ entryPoints: [`./${path}`], bundle: true, write: false, globalName: 'all' });
    read.set(path, JSON.parse(runInNewContext(`${outputFiles[0]?.text}; JSON.stringify(all)`)));
  }
  return read.get(path) as Exports;
}

export type Language = typeof import('#text/language.ts');

/** A language's name, its notation, and what it says about being a translation. */
export const aboutLanguage = (language: string): Language => messagesIn<Language>(language, 'language.ts');
