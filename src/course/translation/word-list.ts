import { join } from 'node:path';
import { z } from 'zod';
import { readYaml } from '../folders.ts';
import { LANGUAGES_FOLDER } from './languages.ts';

/** The term, and then the words that must not stand for it. */
const choices = z.record(
  z.string(),
  z.preprocess((term) => (typeof term === 'string' ? [term] : term), z.tuple([z.string()], z.string())),
);

const schema = z.strictObject({ terms: choices, others: choices, names: z.record(z.string(), z.string()) });

export type WordList = z.infer<typeof schema>;

export const loadWordList = (language: string): WordList =>
  readYaml(join(LANGUAGES_FOLDER, language, 'words.yaml'), schema);

/** A text without its code, maths, slots and addresses. A word in italics is quoted from another language. */
export function proseOf(words: string): string {
  return words
    .replace(/\{[\w-]+\?([^}]*)\}/g, (_slot, forms: string) => ` ${forms.replaceAll('|', ' ')} `)
    .replace(/`[^`]*`|\$[^$]*\$|\$?\{[^}]*\}|\]\([^)]*\)|(?<!\*)\*[^*\n]+\*(?!\*)|\S*\w[./]\w\S*|@\w+/g, '_');
}

/** Each banned word in a text, with the term to use. */
export function bannedIn(words: string, { terms, others }: WordList, endings: string): string[] {
  const prose = proseOf(words);
  return Object.values({ ...terms, ...others }).flatMap(([term, ...banned]) =>
    banned.flatMap((word) => {
      const [found] = new RegExp(`(?<![\\p{L}_-])${word}(?:${endings})?(?![\\p{L}_])`, 'iu').exec(prose) ?? [];
      return found ? `"${found}": write "${term}".` : [];
    }),
  );
}
