import { Aquarium, Fish, Flock } from '../../library/index.ts';
import { formatNumber, formatPoint } from '../numbers.ts';
import type { Point } from '../protocol.ts';
import { positionNameIn, privateFieldsIn, velocityNameIn } from '../worker/body.ts';
import { classNameOf, describe, isFinitePoint, isP5Thing, isPair } from '../worker/describe.ts';
import type { Named, Thing, Value } from './walk.ts';

// The student's objects as plain data. No getter is run, so looking changes nothing.

const MOST_THINGS = 60;
const MOST_FIELDS = 12;
const ITEMS_IN_A_LINE = 3;
const LONGEST_TEXT = 80;
/** A fish that has been given a list can be seen, and so can the fish in that list. */
const DEEPEST = 2;
const LIBRARY_FIELDS = [new Fish({ x: 0, y: 0 } as Fish['position']), new Flock({ count: 0 }), new Aquarium()].map(
  (sample) => ({ kind: sample.constructor, names: Object.keys(sample) }),
);

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const storedIn = (holder: unknown, name: string): unknown =>
  isObject(holder) ? Object.getOwnPropertyDescriptor(holder, name)?.value : undefined;
export const isPen = (value: unknown): boolean =>
  typeof storedIn(value, 'beginShape') === 'function' || storedIn(value, '_renderer') !== undefined;
const hasAnInside = (value: unknown): value is object => isObject(value) && !isPen(value) && !isP5Thing(value);

function pointOf(value: unknown): Point | undefined {
  const [x, y] = [storedIn(value, 'x'), storedIn(value, 'y')];
  return typeof x === 'number' && typeof y === 'number' && isPair(value as object) ? { x, y } : undefined;
}

const storedPosition = (body: object): unknown => storedIn(body, positionNameIn(body));

function drawable(value: unknown): Point | undefined {
  const point = pointOf(value);
  return point && isFinitePoint(point) ? point : undefined;
}

export class Heap {
  readonly things: Thing[] = [];
  private readonly places = new Map<string, number>();
  private readonly ids = new WeakMap<object, number>();
  private readonly numberOf: (body: object) => number;
  private lastId = 0;

  /** `numberOf` gives the number by which the page already knows a fish. */
  constructor(numberOf: (body: object) => number) {
    this.numberOf = numberOf;
  }

  valueOf(value: unknown): Value {
    const text = this.textOf(value).slice(0, LONGEST_TEXT);
    return hasAnInside(value) ? { text, id: this.idOf(value), point: drawable(value) } : { text };
  }

  /** The objects that can be reached from `roots`, as places in `things`. `code` is what decides which fields matter. */
  snapshot(roots: unknown[], code: string): number[] {
    const depths = new Map(roots.flatMap((root) => (hasAnInside(root) ? [[root, 0] as const] : [])));
    const reached = new Map<object, number>(depths);
    const places: number[] = [];
    for (const [object, depth] of reached) {
      if (places.length >= MOST_THINGS) break;
      const all = fieldsOf(object, code);
      // An item that has a name of its own is shown, however far down the list it is.
      const shown = all.filter(([, field], at) => at < MOST_FIELDS || depths.has(field as object)).slice(0, 30);
      for (const [, field] of depth < DEEPEST ? shown : []) {
        if (hasAnInside(field) && !pointOf(field) && !reached.has(field)) reached.set(field, depth + 1);
      }
      const fields = shown.map(
        ([name, field]): Named => ({ name: name.slice(0, LONGEST_TEXT), value: this.valueOf(field) }),
      );
      const count = Array.isArray(object) ? object.length : all.length;
      places.push(this.placeOf({ ...this.headOf(object), fields, more: count - shown.length }));
    }
    return places;
  }

  private headOf(object: object): Omit<Thing, 'fields' | 'more'> {
    const position = drawable(storedPosition(object));
    return {
      id: this.idOf(object),
      title: position ? this.textOf(object) : classNameOf(object),
      kind: Array.isArray(object) ? 'list' : pointOf(object) ? 'vector' : 'object',
      body: position && { position, velocity: drawable(storedIn(object, velocityNameIn(object))) },
    };
  }

  private textOf(value: unknown, isInList = false): string {
    if (typeof value === 'number') return formatNumber(value);
    if (typeof value === 'function') return describe(value);
    if (!isObject(value) || isP5Thing(value)) return describe(value);
    if (isPen(value)) return 'Pen';
    if (Array.isArray(value)) {
      if (isInList) return '[…]';
      // A list of fish is told by their numbers alone.
      const items = Array.from(value.slice(0, ITEMS_IN_A_LINE), (item) =>
        this.textOf(item, true).replace(/^\S+ (?=#\d+$)/, ''),
      );
      const more = value.length - items.length;
      return `[${[...items, ...(more > 0 ? [`… +${more}`] : [])].join(', ')}]`;
    }
    const point = pointOf(value);
    if (point) return formatPoint(point);
    return pointOf(storedPosition(value))
      ? `${classNameOf(value)} #${this.numberOf(value)}`
      : `${classNameOf(value)} {…}`;
  }

  private idOf(object: object): number {
    if (!this.ids.has(object)) this.ids.set(object, ++this.lastId);
    return this.ids.get(object) as number;
  }

  /** Most objects are the same from one step to the next, and are then kept once. */
  private placeOf(thing: Thing): number {
    const key = JSON.stringify(thing);
    if (!this.places.has(key)) this.places.set(key, this.things.push(thing) - 1);
    return this.places.get(key) as number;
  }
}

/** Of the library's many attributes, only those that the code speaks of. */
function fieldsOf(object: object, code: string): [string, unknown][] {
  if (Array.isArray(object)) return Array.from(object.slice(0, 1000), (item, at) => [String(at), item]);
  if (object instanceof Map || object instanceof Set) {
    return [...object.entries()]
      .slice(0, 1000)
      .map(([key, item], at) => [isObject(key) ? String(at) : String(key), item]);
  }
  if (pointOf(object)) return ['x', 'y'].map((name) => [name, storedIn(object, name)]);
  const librarys = LIBRARY_FIELDS.find(({ kind }) => object instanceof kind)?.names ?? [];
  const matters = (name: string): boolean =>
    !librarys.includes(name) || /^(?:position|velocity)$/.test(name) || code.includes(`.${name}`);
  const own = Object.keys(object).map((name): [string, unknown] => [name, storedIn(object, name)]);
  return [...own, ...privateFieldsIn(object)].filter(([name, value]) => typeof value !== 'function' && matters(name));
}
