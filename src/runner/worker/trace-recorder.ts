import { Fish } from '../../library/fish.ts';
import { order } from '../../library/statistics.ts';
import type { Place } from '../fault.ts';
import type { Point } from '../protocol.ts';
import { FIELD_KIND, POSITION_NAMES, VELOCITY_NAMES } from '../trace.ts';
import { classNameOf, describe, isFinitePoint, isVector } from './describe.ts';
import { Tape, Words } from './tape.ts';

/** Anything with a position counts as a fish, so the inspector also works on classes that students write from nothing. */
export interface Body {
  position: Point;
  velocity?: unknown;
  size?: unknown;
  flock?: Partial<Record<'sight' | 'sightAngle' | 'separationRadius' | 'role', unknown>>;
}

export interface Method {
  /** `Class.method` */
  word: string;
  name: string;
  /** Absent for the library's methods. */
  place: Place | undefined;
}

export type PrivateFields = (object: object) => [string, unknown][];

const STILL: Point = { x: 0, y: 0 };
const MOST_FIELDS = 30;
const MOST_RETURNED = 40;
const MOST_NEIGHBOURS = 300;
/** These call the rules. What they get back is a term of the steering sum, unless it is one of `NOT_TERMS`. */
const ADDERS = ['update', 'steer'];
const NOT_TERMS = ['steer', 'limitTurn', 'limitSpeed'];

const privateFieldsOf = new WeakMap<object, PrivateFields>();
let ids = new WeakMap<object, number>();
let lastId = 0;

let isInSketch = false;

/** From now on, a position and a velocity may go by any of their usual names. */
export function acceptOtherNames(): void {
  isInSketch = true;
}

const nameIn = (body: object, names: string[]): string =>
  (isInSketch && names.find((name) => isVector(Reflect.get(body, name)))) || (names[0] as string);
export const positionNameIn = (body: object): string => nameIn(body, POSITION_NAMES);
export const velocityNameIn = (body: object): string => nameIn(body, VELOCITY_NAMES);

export function isBody(value: unknown): value is Body {
  if (isVector((value as Body | undefined)?.position)) return true;
  return isInSketch && value instanceof Object && isVector(Reflect.get(value, positionNameIn(value)));
}

export function idOf(body: object): number {
  const id = ids.get(body);
  if (id !== undefined) return id;
  ids.set(body, ++lastId);
  return lastId;
}

/** Gives the fish of the next run the ids that they have in a new worker. */
export function restartIds(): void {
  [ids, lastId] = [new WeakMap(), 0];
}

export function revealPrivateFields(prototype: object, read: PrivateFields): void {
  privateFieldsOf.set(prototype, read);
}

export function privateFieldsIn(body: object): [string, unknown][] {
  const fields: [string, unknown][] = [];
  for (let kind = Object.getPrototypeOf(body); kind; kind = Object.getPrototypeOf(kind)) {
    const read = privateFieldsOf.get(kind);
    try {
      if (read) fields.push(...read(body));
    } catch {
      // The object is still being constructed, and does not have these fields yet.
    }
  }
  return fields;
}

export function velocityOf(body: Body): Point | undefined {
  const velocity: unknown = isInSketch ? Reflect.get(body, velocityNameIn(body)) : body.velocity;
  return isVector(velocity) ? velocity : undefined;
}

const numberOr = (value: unknown, fallback: number): number => (typeof value === 'number' ? value : fallback);

function writeIds(tape: Tape, others: unknown[]): void {
  const begin = tape.length;
  tape.push(0);
  for (let index = 0; index < Math.min(others.length, MOST_NEIGHBOURS); index++) {
    const other = others[index];
    if (isBody(other)) tape.push(idOf(other));
  }
  tape.set(begin, tape.length - begin - 1);
}

/** One fish in one step: how it began, and what its methods returned. */
class StepRecord {
  readonly body: Body;
  readonly velocity: Point;
  private readonly recorder: TraceRecorder;
  private readonly start: number[];
  private readonly fields: number[] = [];
  private readonly returned: number[] = [];
  private neighbours: unknown[] = [];

  constructor(body: Body, recorder: TraceRecorder) {
    const position: Point = isInSketch ? Reflect.get(body, positionNameIn(body)) : body.position;
    const { x, y } = velocityOf(body) ?? STILL;
    this.body = body;
    this.velocity = { x, y };
    this.recorder = recorder;
    const className = recorder.words.indexOf(classNameOf(body));
    this.start = [idOf(body), position.x, position.y, x, y, numberOr(body.size, 20), className];
    for (const name of Object.keys(body)) this.noteField(name, body[name as keyof Body]);
    for (const [name, value] of privateFieldsIn(body)) this.noteField(name, value);
  }

  noteCall(method: Method, caller: Method | undefined, firstArgument: unknown, result: unknown): void {
    if (!this.recorder.isUpdating) return;
    if (this.body instanceof Fish) {
      if (!caller && method.name === 'update' && Array.isArray(firstArgument)) this.neighbours = firstArgument;
    } else if (method.name === 'canSee' && result === true) {
      this.neighbours.push(firstArgument);
    }
    // What `super.cohesion()` returns to `cohesion()` is a step on the way, not a second result.
    if (!isVector(result) || caller?.name === method.name) return;
    const isTerm = (!caller || ADDERS.includes(caller.name)) && !NOT_TERMS.includes(method.name);
    this.noteReturned(method.word, isTerm, result);
  }

  noteReturned(word: string, isTerm: boolean, { x, y }: Point): void {
    if (this.returned.length < 3 * MOST_RETURNED)
      this.returned.push(this.recorder.words.indexOf(word) * 2 + Number(isTerm), x, y);
  }

  /** In the layout that `trace.ts` reads. */
  writeTo(tape: Tape): void {
    const { body } = this;
    const eyes = body.flock ?? (body as NonNullable<Body['flock']>);
    const next = velocityOf(body) ?? STILL;
    const begin = tape.length;
    tape.push(0);
    tape.pushAll(this.start);
    tape.pushAll([next.x, next.y, numberOr(eyes.sight, 0), numberOr(eyes.sightAngle, 360)]);
    tape.pushAll([numberOr(eyes.separationRadius, 0), this.fields.length / 3]);
    tape.pushAll(this.fields);
    writeIds(tape, this.neighbours);
    writeIds(tape, body instanceof Fish && Array.isArray(body.foes) ? body.foes : []);
    tape.push(this.returned.length / 3);
    tape.pushAll(this.returned);
    tape.set(begin, tape.length - begin);
  }

  private noteField(name: string, value: unknown): void {
    if (typeof value === 'function' || this.fields.length >= 3 * MOST_FIELDS) return;
    const { words } = this.recorder;
    const key = words.indexOf(name) * 4;
    if (typeof value === 'number') this.fields.push(key + FIELD_KIND.number, value, 0);
    else if (isVector(value)) this.fields.push(key + FIELD_KIND.vector, value.x, value.y);
    else if (Array.isArray(value)) this.fields.push(key + FIELD_KIND.list, value.length, 0);
    else {
      const text = isBody(value) ? `${classNameOf(value)} #${idOf(value)}` : describe(value, 0);
      this.fields.push(key + FIELD_KIND.word, words.indexOf(text), 0);
    }
  }
}

/** Collects the trace of one step, for every fish that is drawn or updated in it. */
export class TraceRecorder {
  words = new Words();
  isUpdating = false;
  private readonly records = new Map<Body, StepRecord>();
  private readonly tape = new Tape();

  begin(words: Words): void {
    this.words = words;
    this.isUpdating = false;
    this.records.clear();
  }

  has(body: unknown): boolean {
    return this.records.has(body as Body);
  }

  recordFor(body: Body): StepRecord {
    let record = this.records.get(body);
    if (!record) {
      record = new StepRecord(body, this);
      this.records.set(body, record);
    }
    return record;
  }

  finish(): { trace: Float32Array; order: number | undefined } {
    const records = [...this.records.values()];
    for (const record of records) record.writeTo(this.tape);
    const swimmers = records.filter(
      ({ body, velocity }) => velocityOf(body) && isFinitePoint(velocity) && body.flock?.role !== 'hunter',
    );
    return { trace: this.tape.take(), order: swimmers.length > 1 ? order(swimmers) : undefined };
  }
}
