import { grammar } from '#text/language.ts';
import { ruleLabels, wallLabels } from '#text/names.ts';
import { inProse } from './numbers.ts';

export type Values = Record<string, string | number>;

/** `written` is a number that is already as the language writes it. In Danish, 1.000 is then a thousand. */
type Fillings = Record<string, Values[string] | { written: string }>;

/** Slots that hold a name, which may only look like a number: exercise 8.2, or what someone typed. */
const NAMES = /^(?:number|name|title|label|file|query|typed|found|text)$/;
const LABELS: Record<string, Record<string, string>> = { rule: ruleLabels, wall: wallLabels };
const PLURALS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

function pluralOf(count: string | number, forms: string[]): string {
  const rules = new Intl.PluralRules(grammar.code);
  const { pluralCategories } = rules.resolvedOptions();
  const kinds = PLURALS.filter((kind) => pluralCategories.includes(kind));
  // A count that is text may have marks between its thousands, and 1.000 is not one.
  const number = typeof count === 'number' || /^\d+$/.test(count) ? Number(count) : Number.NaN;
  return (Number.isInteger(number) && forms[kinds.indexOf(rules.select(number))]) || (forms.at(-1) ?? '');
}

function inWords(slot: string, value: string | number): string {
  if (typeof value === 'number') return inProse(value);
  const labels = LABELS[slot];
  if (labels && Object.hasOwn(labels, value)) return labels[value] ?? value;
  return NAMES.test(slot) ? value : inProse(value);
}

/**
 * A sentence split into prose and `code`, with its `{slots}` filled. It is split first, so a value can never become markup.
 * `{count?line|lines}` picks a plural. Numbers in prose are written as the language writes them.
 */
export function sentenceParts(template: string, values: Fillings = {}): { text: string; isCode: boolean }[] {
  return template.split('`').map((part, index) => {
    const isCode = index % 2 === 1;
    const text = part.replace(/\{(\w+)(?:\?([^{}]*))?\}/g, (whole, slot: string, forms?: string) => {
      if (!Object.hasOwn(values, slot)) return forms?.split('|').at(-1) ?? whole;
      const given = values[slot] ?? String(values[slot]);
      const value = typeof given === 'object' ? given.written : given;
      if (forms !== undefined) return pluralOf(value, forms.split('|'));
      return isCode || value !== given ? String(value) : inWords(slot, value);
    });
    return { text, isCode };
  });
}

/** The same, as one text. */
export function fill(template: string, values?: Fillings): string {
  return sentenceParts(template, values)
    .map(({ text }) => text)
    .join('`');
}

/** A moment, as the page's language writes it. English has many ways, so there the reader's own computer decides. */
export function formatTime(at: number): string {
  const locale = grammar.code === 'en' ? undefined : grammar.code;
  return new Date(at).toLocaleString(locale, { dateStyle: 'short', timeStyle: 'short' });
}

/** Milliseconds as minutes and seconds: `7:05`. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** The first few names with commas between them, and an ellipsis if there are more. */
export function firstFew(names: string[], most: number): string {
  return [...names.slice(0, most), ...(names.length > most ? ['…'] : [])].join(', ');
}
