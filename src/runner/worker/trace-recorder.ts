import { Fish } from '../../library/fish.ts';
import { order } from '../../library/statistics.ts';
import type { Place } from '../fault.ts';
import type { Point } from '../protocol.ts';
import { FIELD_KIND } from '../trace.ts';
import { type Body, isBody, positionOf, privateFieldsIn, velocityOf } from './body.ts';
import { classNameOf, describe, isFinitePoint } from './describe.ts';
import { findTag, idOf, tagOf } from './tags.ts';
import { Tape, Words } from './tape.ts';

// Every fish goes through here in every step, so nothing is made anew that can be used again.

const STILL: Point = { x: 0, y: 0 };
const MOST_FIELDS = 30;
const MOST_RETURNED = 40;
const MOST_NEIGHBOURS = 300;
const NO_ONE: unknown[] = [];
/** How many numbers of a record are known when it is begun, before its fields. */
const AT_START = 7;
/** These call the rules. What they get back is a term of the steering sum, unless it is one of `NOT_TERMS`. */
const ADDERS = ['update', 'steer'];
const NOT_TERMS = ['steer', 'limitTurn', 'limitSpeed'];

export class Method {
  /** `Class.method` */
  readonly word: string;
  readonly name: string;
  /** Absent for the library's methods. */
  readonly place: Place | undefined;
  readonly isAdder: boolean;
  readonly mayBeTerm: boolean;
  private words: Words | undefined;
  private index = 0;

  constructor(owner: string, name: string, place?: Place) {
    this.word = `${owner}.${name}`;
    this.name = name;
    this.place = place;
    this.isAdder = ADDERS.includes(name);
    this.mayBeTerm = !NOT_TERMS.includes(name);
  }

  indexIn(words: Words): number {
    if (words !== this.words) [this.words, this.index] = [words, words.indexOf(this.word)];
    return this.index;
  }
}

const numberOr = (value: unknown, fallback: number): number => (typeof value === 'number' ? value : fallback);

function writeIds(tape: Tape, others: unknown[]): void {
  const begin = tape.length;
  tape.push(0);
  for (let index = 0; index < Math.min(others.length, MOST_NEIGHBOURS); index++) {
    const other = others[index];
    if (typeof other === 'object' && other !== null && (findTag(other) || isBody(other))) tape.push(idOf(other));
  }
  tape.set(begin, tape.length - begin - 1);
}

/** Writes how each fish began its step. The next fish mostly has the same class and fields, and often the same flock. */
class Beginnings {
  readonly tape = new Tape();
  private words = new Words();
  private latest: { name: string; key: number; told: unknown; text: number }[] = [];
  private kind: { maker: unknown; index: number } | undefined;

  clear(words: Words): void {
    [this.words, this.latest, this.kind, this.tape.length] = [words, [], undefined, 0];
  }

  /** Returns how many fields it has. */
  write(body: Body, velocity: Point): number {
    const { tape } = this;
    const position = positionOf(body);
    if (!this.kind || this.kind.maker !== body.constructor)
      this.kind = { maker: body.constructor, index: this.words.indexOf(classNameOf(body)) };
    tape.push(idOf(body));
    tape.pushThree(position.x, position.y, velocity.x);
    tape.pushThree(velocity.y, numberOr(body.size, 20), this.kind.index);
    let count = 0;
    for (const name in body)
      if (Object.hasOwn(body, name)) count = this.writeField(count, name, body[name as keyof Body]);
    for (const [name, value] of privateFieldsIn(body)) count = this.writeField(count, name, value);
    return count;
  }

  private writeField(count: number, name: string, value: unknown): number {
    if (typeof value === 'function' || count >= MOST_FIELDS) return count;
    const { tape, words } = this;
    let field = this.latest[count];
    if (field?.name !== name) {
      field = { name, key: words.indexOf(name) * 4, told: this, text: 0 };
      this.latest[count] = field;
    }
    const point = value as Partial<Point> | undefined;
    if (typeof value === 'number') tape.pushThree(field.key + FIELD_KIND.number, value, 0);
    else if (value === field.told) tape.pushThree(field.key + FIELD_KIND.word, field.text, 0);
    else if (typeof point?.x === 'number' && typeof point.y === 'number')
      tape.pushThree(field.key + FIELD_KIND.vector, point.x, point.y);
    else if (Array.isArray(value)) tape.pushThree(field.key + FIELD_KIND.list, value.length, 0);
    else {
      field.told = value;
      field.text = words.indexOf(isBody(value) ? `${classNameOf(value)} #${idOf(value)}` : describe(value, 0));
      tape.pushThree(field.key + FIELD_KIND.word, field.text, 0);
    }
    return count + 1;
  }
}

/** One fish in one step: how it began, and what its methods returned. It is used again in the next. */
class StepRecord {
  readonly body: Body;
  readonly velocity = { x: 0, y: 0 };
  /** Which step of which recorder it is about. */
  stamp = 0;
  private readonly isFish: boolean;
  private readonly recorder: TraceRecorder;
  private readonly returned: number[] = [];
  private returnedLength = 0;
  private beginning = 0;
  private fieldCount = 0;
  private neighbours = NO_ONE;

  constructor(body: Body, recorder: TraceRecorder) {
    this.body = body;
    this.isFish = body instanceof Fish;
    this.recorder = recorder;
  }

  begin(beginnings: Beginnings): void {
    const { x, y } = velocityOf(this.body) ?? STILL;
    this.velocity.x = x;
    this.velocity.y = y;
    this.returnedLength = 0;
    this.neighbours = NO_ONE;
    this.beginning = beginnings.tape.length;
    this.fieldCount = beginnings.write(this.body, this.velocity);
  }

  /** A call that has returned a vector. What `super.cohesion()` returns to `cohesion()` is no second result. */
  noteVector(method: Method, caller: Method | undefined, vector: Point): void {
    if (this.recorder.isUpdating && caller?.name !== method.name)
      this.noteReturned(method, (!caller || caller.isAdder) && method.mayBeTerm, vector);
  }

  /** A call that may tell who the fish sees. */
  noteCall(method: Method, caller: Method | undefined, firstArgument: unknown, result: unknown): void {
    if (!this.recorder.isUpdating) return;
    if (this.isFish) {
      if (!caller && method.name === 'update' && Array.isArray(firstArgument)) this.neighbours = firstArgument;
    } else if (result === true && method.name === 'canSee') {
      if (this.neighbours === NO_ONE) this.neighbours = [];
      this.neighbours.push(firstArgument);
    }
  }

  noteReturned(method: Method, isTerm: boolean, { x, y }: Point): void {
    const { returned, returnedLength: at } = this;
    if (at >= 3 * MOST_RETURNED) return;
    returned[at] = method.indexIn(this.recorder.words) * 2 + (isTerm ? 1 : 0);
    returned[at + 1] = x;
    returned[at + 2] = y;
    this.returnedLength = at + 3;
  }

  /** In the layout that `trace.ts` reads. */
  writeTo(tape: Tape, beginnings: Tape): void {
    const { body, beginning, fieldCount } = this;
    const eyes = body.flock ?? (body as NonNullable<Body['flock']>);
    const next = velocityOf(body) ?? STILL;
    const begin = tape.length;
    tape.push(0);
    tape.pushFrom(beginnings, beginning, AT_START);
    tape.pushThree(next.x, next.y, numberOr(eyes.sight, 0));
    tape.pushThree(numberOr(eyes.sightAngle, 360), numberOr(eyes.separationRadius, 0), fieldCount);
    tape.pushFrom(beginnings, beginning + AT_START, 3 * fieldCount);
    writeIds(tape, this.neighbours);
    const foes = this.isFish && (body as Fish).foes;
    writeIds(tape, Array.isArray(foes) ? foes : NO_ONE);
    tape.push(this.returnedLength / 3);
    tape.pushAll(this.returned, this.returnedLength);
    tape.set(begin, tape.length - begin);
    this.neighbours = NO_ONE;
  }
}

let lastStamp = 0;

/** Collects the trace of one step, for every fish that is drawn or updated in it. */
export class TraceRecorder {
  words = new Words();
  isUpdating = false;
  private stamp = ++lastStamp;
  private records: StepRecord[] = [];
  private readonly beginnings = new Beginnings();
  private readonly tape = new Tape();

  begin(words: Words): void {
    [this.words, this.isUpdating, this.stamp, this.records] = [words, false, ++lastStamp, []];
    this.beginnings.clear(words);
  }

  has(thing: unknown): boolean {
    return thing instanceof Object && (findTag(thing)?.record as StepRecord | undefined)?.stamp === this.stamp;
  }

  recordFor(body: Body): StepRecord {
    const tag = tagOf(body);
    tag.record ??= new StepRecord(body, this);
    const record = tag.record as StepRecord;
    if (record.stamp !== this.stamp) {
      record.stamp = this.stamp;
      record.begin(this.beginnings);
      this.records.push(record);
    }
    return record;
  }

  finish(): { trace: Float32Array; order: number | undefined } {
    for (const record of this.records) record.writeTo(this.tape, this.beginnings.tape);
    const swimmers = this.records.filter(
      ({ body, velocity }) => velocityOf(body) && isFinitePoint(velocity) && body.flock?.role !== 'hunter',
    );
    return { trace: this.tape.take(), order: swimmers.length > 1 ? order(swimmers) : undefined };
  }
}

export type { StepRecord };
