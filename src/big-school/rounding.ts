import { grammar } from '#text/language.ts';

/** A count or a time for reading, with no more digits than a timing deserves. */
export function figure(value: number, digits = 2): string {
  return Number(value.toPrecision(digits)).toLocaleString(grammar.code, { maximumFractionDigits: 3 });
}
