import type { Frame, Point } from './protocol.ts';

/*
 * A frame's trace holds what every fish was and did in that step, so any fish can be inspected in any past frame.
 * It is one record a fish:
 *
 *   length, id, x, y, vx, vy, size, class, next vx, next vy, sight, sight angle, protected zone,
 *   n, n × (name × 4 + kind, a, b)    fields
 *   n, n × id                         neighbours
 *   n, n × id                         foes
 *   n, n × (method × 2 + term, x, y)  vectors that its methods returned
 *
 * Names are indices into the frame's words. A method's word is `Class.method`.
 */

/** What a sketch may call a fish's position and velocity. The course has only the first of each. */
export const POSITION_NAMES = ['position', 'pos', 'location', 'loc'];
export const VELOCITY_NAMES = ['velocity', 'vel', 'speed'];

export const FIELD_KIND = { number: 0, vector: 1, word: 2, list: 3 } as const;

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

class RecordReader {
  private at: number;
  private readonly end: number;
  private readonly frame: Frame;

  constructor(frame: Frame, start: number) {
    this.frame = frame;
    this.at = start + 1;
    this.end = Math.min(frame.trace.length, start + (frame.trace[start] ?? 0));
  }

  number(): number {
    return this.frame.trace[this.at++] ?? 0;
  }

  point(): Point {
    return { x: this.number(), y: this.number() };
  }

  word(index: number): string {
    return this.frame.words[index] ?? '';
  }

  list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.number(); left > 0 && this.at < this.end; left--) items.push(item());
    return items;
  }

  spot(): FishSpot {
    const [id, position, velocity, size] = [this.number(), this.point(), this.point(), this.number()];
    return { id, position, velocity, size, className: this.word(this.number()) };
  }

  field(): FishTrace['fields'][number] {
    const [key, pair] = [this.number(), this.point()];
    const byKind = [pair.x, pair, this.word(pair.x), { items: pair.x }];
    return { name: this.word(key >> 2), value: byKind[key & 3] ?? 0 };
  }

  returned(): ReturnedVector {
    const key = this.number();
    const [owner = '', method = ''] = this.word(key >> 1).split('.');
    return { owner, method, isTerm: (key & 1) === 1, vector: this.point() };
  }
}

function recordStarts({ trace }: Frame): number[] {
  const starts: number[] = [];
  for (let at = 0; (trace[at] ?? 0) >= 1; at += Math.floor(trace[at] ?? 1)) starts.push(at);
  return starts;
}

export function fishIn(frame: Frame): FishSpot[] {
  return recordStarts(frame).map((start) => new RecordReader(frame, start).spot());
}

export function traceOf(frame: Frame, id: number): FishTrace | undefined {
  const start = recordStarts(frame).find((at) => frame.trace[at + 1] === id);
  return start === undefined ? undefined : traceAt(frame, start);
}

export function tracesIn(frame: Frame): FishTrace[] {
  return recordStarts(frame).map((start) => traceAt(frame, start));
}

function traceAt(frame: Frame, start: number): FishTrace {
  const read = new RecordReader(frame, start);
  return {
    ...read.spot(),
    nextVelocity: read.point(),
    sight: read.number(),
    sightAngle: read.number(),
    protectedZone: read.number(),
    fields: read.list(() => read.field()),
    neighbours: read.list(() => read.number()),
    foes: read.list(() => read.number()),
    returned: read.list(() => read.returned()),
  };
}
