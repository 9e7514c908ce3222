import { existsSync } from 'node:fs';
import { codeTablesOf, readCodeTable } from './code-table.ts';
import { ORIGINAL } from './languages.ts';
import { wordsInShownCode } from './shown-code.ts';
import { type Text, textOf, twinOf } from './texts.ts';

const sorted = (found: Iterable<string>): string => [...new Set(found)].sort().join(' ');

/** Braces in a formula are TeX's, and a plural's slot is the number's. */
const slotsIn = (words: string): string =>
  sorted([...words.replace(/\$[^$`]*\$/g, '').matchAll(/\{([\w-]+)(?:\?[^}]*)?\}/g)].map(([, name]) => `{${name}}`));

/** How a translation fails to match its original. */
export function faultsBetween(original: Text, translated: Text): string[] {
  const faults = [...original.words].flatMap(([key, words]) => {
    const twin = translated.words.get(key);
    if (twin === undefined || (words.trim() && !twin.trim())) return `"${key}" is missing.`;
    if (key === 'formula' || key === 'body') return [];
    if (twin.split('`').length % 2 !== words.split('`').length % 2) return `"${key}" has a backtick with no partner.`;
    const [wanted, found] = [slotsIn(words), slotsIn(twin)];
    return wanted === found ? [] : `"${key}": expected the values ${wanted || 'none'}, and found ${found || 'none'}.`;
  });
  for (const key of translated.words.keys())
    if (!original.words.has(key)) faults.push(`"${key}" is not in the original.`);
  const longer = original.shape.length > translated.shape.length ? original : translated;
  const at = longer.shape.findIndex((_, index) => original.shape[index] !== translated.shape[index]);
  if (at >= 0)
    faults.push(
      `After ${original.shape[at - 1] ?? 'the start'}: expected ${original.shape[at] ?? 'the end'}, and found ${translated.shape[at] ?? 'the end'}.`,
    );
  return faults;
}

export function faultsInTwinOf(original: string, language: string): string[] {
  const path = twinOf(original, language);
  if (!existsSync(path)) return [`${path}: The file is missing.`];
  try {
    return faultsBetween(textOf(original, ORIGINAL), textOf(original, language)).map((fault) => `${path}: ${fault}`);
  } catch (error) {
    return [`${path}: ${(error as Error).message}`];
  }
}

/** Lines must not move, since comments from a teacher and the lessons' own words name them by number. */
export function faultInCodePair(original: string, words: string): string | undefined {
  const frameOf = (text: string): string => {
    const starts = text.split('\n').map((line) => /^\s*(?:\/\/|\/?\*+\/?|['"`])?/.exec(line)?.[0].trim());
    const marks = sorted(text.match(/\$\{[^}]*\}|@\w+|\*\/$/g) ?? []);
    return `${starts.join(' ').replaceAll('"', "'")} ${marks} ${text.startsWith('/') || text.at(-1) === text[0]}`;
  };
  if (!words) return 'has no translation.';
  return frameOf(original) === frameOf(words) ? undefined : 'must keep its number of lines, its marks and its values.';
}

export function faultsInCodeOf(language: string): string[] {
  const shown = wordsInShownCode();
  const listed = new Set<string>();
  const faults = codeTablesOf(language).flatMap((path) =>
    readCodeTable(path, language).flatMap(([original, words]) => {
      const fault = listed.has(original)
        ? 'is listed twice.'
        : shown.has(original)
          ? faultInCodePair(original, words)
          : 'is in no code.';
      listed.add(original);
      return fault ? `${path}: ${JSON.stringify(original)} ${fault}` : [];
    }),
  );
  const lacking = [...shown.values()].filter(({ text, isProse }) => isProse && !listed.has(text));
  return [
    ...faults,
    ...lacking.map(({ place, text }) => `${place}: ${JSON.stringify(text)} is in no code.${language}.yaml.`),
  ];
}
