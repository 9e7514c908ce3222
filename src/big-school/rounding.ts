import { siteText } from '#text/site.ts';

/** A count or a time for reading, with no more digits than a timing deserves. */
export function figure(value: number, digits = 2): string {
  return Number(value.toPrecision(digits)).toLocaleString(siteText.language, { maximumFractionDigits: 3 });
}
