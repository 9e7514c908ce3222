import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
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

/** A message file of any language, whichever is being built. */
export function messagesIn<Exports = Record<string, unknown>>(language: string, file: string): Exports {
  return createRequire(import.meta.url)(resolve(join(MESSAGES_FOLDER, language, file)));
}
