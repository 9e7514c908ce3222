import { fingerprint } from '../../work/fingerprint.ts';
import type { StartFile } from '../exercise-data.ts';

// A starter is one and the same in every language, though its comments differ.

export function printOf({ text, prints = [] }: StartFile): string {
  const own = fingerprint(text);
  return prints.includes(own) ? (prints[0] ?? own) : own;
}

export const isStarter = (start: StartFile, text: string | undefined): boolean =>
  text === start.text || (text !== undefined && start.prints?.includes(fingerprint(text)) === true);

const withLenders = (start: StartFile): StartFile[] => [
  start,
  ...(start.borrowedFrom ? withLenders(start.borrowedFrom.file) : []),
];

/** The fingerprint of an answer. If that is files, the starters among them count the same in every language. */
export function stampOf(answer: object, starts: StartFile[]): string {
  const translated = starts.flatMap(withLenders).filter(({ prints }) => prints);
  if (translated.length === 0) return fingerprint(answer);
  const entries = Object.entries(answer).map(([name, text]) => {
    const start = translated.find((one) => one.name === name && isStarter(one, text));
    return [name, start ? printOf(start) : text];
  });
  return fingerprint(Object.fromEntries(entries));
}

/** Saved work may also hold the plain fingerprint. */
export const isStampOf = (stamp: string | undefined, answer: object, starts: StartFile[]): boolean =>
  stamp === stampOf(answer, starts) || stamp === fingerprint(answer);
