import { codeIn } from '../../course/translation/code-table.ts';
import { BUILT_LANGUAGE, LANGUAGES } from '../../course/translation/languages.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import type { StartFile } from '../exercise-data.ts';

// Runs at build time.

export const printsOf = (original: string): string[] => [
  ...new Set(LANGUAGES.map((language) => fingerprint(codeIn(language, original)))),
];

/** A file of the original course, in one language. */
export function starterFrom(original: string, language = BUILT_LANGUAGE): Pick<StartFile, 'text' | 'prints'> {
  const prints = printsOf(original);
  return { text: codeIn(language, original), ...(prints.length > 1 && { prints }) };
}

/** The lines that some language has in these files of the original course, and that are not the same in all. */
export function translatedLinesOf(originals: string[]): string[] {
  const lines = originals.flatMap((original) => {
    const versions = LANGUAGES.map((language) => codeIn(language, original).split('\n'));
    return versions.flatMap((own) => own.filter((line, at) => versions.some((other) => other[at] !== line)));
  });
  return [...new Set(lines.map((line) => line.trim()))];
}
