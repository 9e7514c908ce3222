import type { Frame, Point } from './protocol.ts';

/*
 * A frame's trace holds what every fish was and did in that step, so any fish can be inspected in any past frame.
 * It is the number of fish, then a head for each, and then entries in the order that they came. Sorting those by fish is
 * left to the reader, since few frames are ever inspected.
 *
 *   head    id, x, y, vx, vy, size, class, next vx, next vy, sight, sight angle, protected zone
 *   entry   the fish's place among the heads × 4 + list, n, n numbers to add to that list
 *
 * The lists hold:
 *
 *   fields             name × 8 + kind, a, b
 *   neighbours, foes   id
 *   returned           method × 2 + term, x, y
 *
 * Names are indices into the frame's words. A method's word is `Class.method`.
 */

/** What a sketch may call a fish's position and velocity. The course has only the first of each. */
export const POSITION_NAMES = ['position', 'pos', 'location', 'loc'];
export const VELOCITY_NAMES = ['velocity', 'vel', 'speed'];

export const HEAD = 12;
export const LIST = { fields: 0, neighbours: 1, foes: 2, returned: 3 } as const;
export type List = (typeof LIST)[keyof typeof LIST];
export const LISTS = 4;
/** A `word` is shown as it is, and a `text` in quotes. Another `fish` is its class and its id. */
export const FIELD_KIND = { number: 0, vector: 1, word: 2, list: 3, text: 4, fish: 5 } as const;
export const FIELD_KINDS = 8;

export interface FishSpot {
  id: number;
  position: Point;
  velocity: Point;
  size: number;
  className: string;
}

export type FieldValue = number | string | Point | { items: number };

export interface ReturnedVector {
  owner: string;
  method: string;
  vector: Point;
  /** Whether it is one of the things that the fish adds up to steer. */
  isTerm: boolean;
}

export interface FishTrace extends FishSpot {
  nextVelocity: Point;
  /** All 0 for a fish that has no such numbers. */
  sight: number;
  sightAngle: number;
  protectedZone: number;
  fields: { name: string; value: FieldValue }[];
  neighbours: number[];
  foes: number[];
  returned: ReturnedVector[];
}

/** Whatever the numbers are, there are no more fish than there is room for. */
function fishCountOf({ trace }: Frame): number {
  return Math.max(0, Math.floor(Math.min(trace[0] || 0, (trace.length - 1) / HEAD)));
}

const pointAt = (trace: Float32Array, at: number): Point => ({ x: trace[at] ?? 0, y: trace[at + 1] ?? 0 });

function spotOf({ trace, words }: Frame, slot: number): FishSpot {
  const at = 1 + HEAD * slot;
  return {
    id: trace[at] ?? 0,
    position: pointAt(trace, at + 1),
    velocity: pointAt(trace, at + 3),
    size: trace[at + 5] ?? 0,
    className: words[trace[at + 6] ?? 0] ?? '',
  };
}

function headOf(frame: Frame, slot: number): FishTrace {
  const at = 1 + HEAD * slot;
  const [sight = 0, sightAngle = 0, protectedZone = 0] = frame.trace.subarray(at + 9, at + HEAD);
  const lists = { fields: [], neighbours: [], foes: [], returned: [] };
  return {
    ...spotOf(frame, slot),
    nextVelocity: pointAt(frame.trace, at + 7),
    sight,
    sightAngle,
    protectedZone,
    ...lists,
  };
}

function addEntry(fish: FishTrace, list: number, numbers: Float32Array, words: string[]): void {
  if (list === LIST.neighbours || list === LIST.foes) {
    for (const id of numbers) (list === LIST.foes ? fish.foes : fish.neighbours).push(id);
    return;
  }
  for (let at = 0; at < numbers.length; at += 3) {
    const [key, pair] = [numbers[at] ?? 0, pointAt(numbers, at + 1)];
    if (list === LIST.fields) {
      const word = words[pair.x] ?? '';
      const byKind = [pair.x, pair, word, { items: pair.x }, `'${word}'`, `${word} #${pair.y}`];
      fish.fields.push({ name: words[Math.floor(key / FIELD_KINDS)] ?? '', value: byKind[key % FIELD_KINDS] ?? 0 });
    } else {
      const [owner = '', method = ''] = (words[key >> 1] ?? '').split('.');
      fish.returned.push({ owner, method, isTerm: (key & 1) === 1, vector: pair });
    }
  }
}

/** The fish in the slots from `first` up to `end`. */
function tracesBetween(frame: Frame, first: number, end: number): FishTrace[] {
  const { trace, words } = frame;
  const fish = Array.from({ length: end - first }, (_, index) => headOf(frame, first + index));
  for (let at = 1 + HEAD * fishCountOf(frame); at < trace.length; ) {
    const key = (trace[at] ?? 0) | 0;
    const next = at + 2 + Math.max(0, (trace[at + 1] ?? 0) | 0);
    const slot = Math.floor(key / LISTS);
    if (slot >= first && slot < end)
      addEntry(fish[slot - first] as FishTrace, key % LISTS, trace.subarray(at + 2, next), words);
    at = next;
  }
  return fish;
}

export function fishIn(frame: Frame): FishSpot[] {
  return Array.from({ length: fishCountOf(frame) }, (_, slot) => spotOf(frame, slot));
}

export function traceOf(frame: Frame, id: number): FishTrace | undefined {
  for (let slot = 0, count = fishCountOf(frame); slot < count; slot++)
    if (frame.trace[1 + HEAD * slot] === id) return tracesBetween(frame, slot, slot + 1)[0];
  return undefined;
}

export function tracesIn(frame: Frame): FishTrace[] {
  return tracesBetween(frame, 0, fishCountOf(frame));
}
