import { grammar } from '#text/language.ts';

const NUMBER = String.raw`(?:-?\d+(?:\.\d+)?(?:e[-+]\d+)?|NaN|-?Infinity)`;
const NUMBER_OR_PAIR = new RegExp(String.raw`^(?:${NUMBER}|\(${NUMBER}, ${NUMBER}\))$`);

/** A number or a pair, from how code writes it to how the language does. Any other text stays as it is. */
export function inProse(value: string | number): string {
  const text = String(value);
  if (grammar.decimal === '.' || !NUMBER_OR_PAIR.test(text)) return text;
  return text.replace(', ', grammar.pair).replaceAll('.', grammar.decimal);
}

export const formatPair = (x: string | number, y: string | number): string =>
  `(${inProse(x)}${grammar.pair}${inProse(y)})`;

/** With marks between the thousands, for a sentence's slot. */
export const formatCount = (count: number): { written: string } => ({ written: count.toLocaleString(grammar.code) });
