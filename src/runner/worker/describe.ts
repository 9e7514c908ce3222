import { formatPoint } from '../numbers.ts';
import type { Point } from '../protocol.ts';

const MOST_ITEMS = 8;
const LONGEST_TEXT = 400;

/** The library's vectors, and those of a class that the student wrote. */
export function isVector(value: unknown): value is Point {
  return typeof (value as Point | undefined)?.x === 'number' && typeof (value as Point).y === 'number';
}

/** How p5's own things are told, in the worker that has them. */
let describeP5Thing: (value: unknown) => string | undefined = () => undefined;

export function describeP5ThingsWith(teller: typeof describeP5Thing): void {
  describeP5Thing = teller;
}

/** A colour, a picture or a part of the page: something whose inside is no concern of the student's. */
export function isP5Thing(value: unknown): boolean {
  return describeP5Thing(value) !== undefined;
}

/** An x and a y and nothing else that matters, as against a fish that has them. */
export function isPair(value: object): boolean {
  return Object.keys(value).length === 2 || 'magSq' in value;
}

export function isFinitePoint({ x, y }: Point): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

export function classNameOf(value: object): string {
  return String(value.constructor?.name ?? 'Object').slice(0, 100);
}

/** Any value as one short line of code-like text. It never goes deep, so a cycle does no harm. */
export function describe(value: unknown, depth = 2): string {
  const text = describeFully(value, depth);
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function describeFully(value: unknown, depth: number): string {
  if (typeof value === 'string') return `'${value}'`;
  const told = describeP5Thing(value);
  if (told) return told;
  if (typeof value === 'function') return /^class\b/.test(String(value)) ? `class ${value.name}` : `${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (isVector(value) && isPair(value)) return formatPoint(value);
  if (Array.isArray(value)) {
    if (depth === 0) return `Array(${value.length})`;
    return `[${some(value, (item) => describe(item, depth - 1))}]`;
  }
  const name = classNameOf(value);
  if (depth === 0) return name;
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  const fields = some(
    entries,
    ([key, field]) => `${typeof key === 'string' ? key : describe(key, 0)}: ${describe(field, 0)}`,
  );
  return `${name === 'Object' ? '' : `${name} `}{ ${fields} }`;
}

function some<Item>(items: Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map(show);
  return [...shown, ...(items.length > MOST_ITEMS ? [`… +${items.length - MOST_ITEMS}`] : [])].join(', ');
}
