import { Fish } from '../../library/fish.ts';
import type { Place } from '../fault.ts';
import type { Point } from '../protocol.ts';
import { FIELD_KIND, FIELD_KINDS, HEAD, LIST } from '../trace.ts';
import { type Body, isBody, positionOf, privateFieldsIn, velocityOf } from './body.ts';
import { classNameOf, describe, isFinitePoint } from './describe.ts';
import { idOf, knownId, lastSlot, setSlot } from './tags.ts';
import { Words } from './tape.ts';
import { TraceLog } from './trace-log.ts';

// Every fish goes through here in every step, so nothing is made anew that can be used again.

const STILL: Point = { x: 0, y: 0 };
const MOST_FIELDS = 30;
const LONGEST_PLAIN_TEXT = 300;
/** A helper may be called for every neighbour, and must leave room for the rules that come after it. */
const MOST_BEFORE_A_HELPER = 40;
/** Inside `for…in`, engines know this one's answer without looking. */
const hasOwn = Object.prototype.hasOwnProperty;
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
    if (words !== this.words) {
      this.words = words;
      this.index = words.indexOf(this.word);
    }
    return this.index;
  }
}

const numberOr = (value: unknown, fallback: number): number => (typeof value === 'number' ? value : fallback);

/** What one attribute was, in the fish before. The next mostly has the same class and names, and often the same flock. */
interface LatestField {
  name: string;
  key: number;
  told: unknown;
  kind: number;
  a: number;
  b: number;
}

/** Collects the trace of one step, for every fish that is drawn or updated in it. A fish is known by its slot. */
export class TraceRecorder {
  isUpdating = false;
  private words = new Words();
  private bodies: Body[] = [];
  private latestFields: LatestField[] = [];
  private latestClass: { maker: unknown; index: number } | undefined;
  private readonly log = new TraceLog();
  /** The sum of the swimmers' directions, as the library's `order` takes it. */
  private readonly directions = { x: 0, y: 0, count: 0 };

  begin(words: Words): void {
    [this.words, this.isUpdating] = [words, false];
    [this.bodies, this.latestFields, this.latestClass] = [[], [], undefined];
    Object.assign(this.directions, { x: 0, y: 0, count: 0 });
    this.log.clear();
  }

  has(thing: unknown): boolean {
    return thing instanceof Object && this.bodies[lastSlot(thing)] === thing;
  }

  /** The first time in a step, this also writes down how the fish began it. */
  slotOf(body: Body): number {
    const known = lastSlot(body);
    if (known < this.bodies.length && this.bodies[known] === body) return known;
    const slot = this.log.addFish();
    setSlot(body, slot);
    this.bodies.push(body);
    this.noteBeginning(slot, idOf(body), body);
    return slot;
  }

  /** A call that has returned a vector. What `super.cohesion()` returns to `cohesion()` is no second result. */
  noteVector(slot: number, method: Method, caller: Method | undefined, x: number, y: number): void {
    if (this.isUpdating && caller?.name !== method.name)
      this.noteReturned(slot, method, (!caller || caller.isAdder) && method.mayBeTerm, x, y);
  }

  noteReturned(slot: number, method: Method, isTerm: boolean, x: number, y: number): void {
    if (!isTerm && method.mayBeTerm && this.log.lengthOf(slot, LIST.returned) >= 3 * MOST_BEFORE_A_HELPER) return;
    this.log.turnTo(slot, LIST.returned);
    this.log.addThree(method.indexIn(this.words) * 2 + (isTerm ? 1 : 0), x, y);
  }

  /** The library's fish sees those that its first `update` was given. */
  noteNeighbours(slot: number, given: unknown): void {
    const isFirst = this.isUpdating && this.log.lengthOf(slot, LIST.neighbours) === 0;
    if (isFirst && this.bodies[slot] instanceof Fish && Array.isArray(given))
      this.noteOthers(slot, LIST.neighbours, given);
  }

  /** Any other sees those that its `canSee` says yes to. */
  noteSeen(slot: number, other: unknown): void {
    if (this.isUpdating && !(this.bodies[slot] instanceof Fish)) this.noteOthers(slot, LIST.neighbours, [other]);
  }

  finish(): { trace: Float32Array; order: number | undefined } {
    this.bodies.forEach((body, slot) => {
      this.noteEnd(slot, body);
    });
    const { x, y, count } = this.directions;
    return { trace: this.log.take(), order: count > 1 ? Math.hypot(x, y) / count : undefined };
  }

  private noteBeginning(slot: number, id: number, body: Body): void {
    const position = positionOf(body);
    const velocity = velocityOf(body);
    const heads = this.log.heads.makeRoom(0);
    const at = HEAD * slot;
    heads[at] = id;
    heads[at + 1] = position.x;
    heads[at + 2] = position.y;
    heads[at + 3] = (velocity ?? STILL).x;
    heads[at + 4] = (velocity ?? STILL).y;
    heads[at + 5] = numberOr(body.size, 20);
    heads[at + 6] = this.classOf(body);
    if (velocity && isFinitePoint(velocity) && body.flock?.role !== 'hunter') this.addDirection(velocity);
    let count = 0;
    for (const name in body)
      if (hasOwn.call(body, name)) count = this.noteField(slot, count, name, body[name as keyof Body]);
    for (const [name, value] of privateFieldsIn(body)) count = this.noteField(slot, count, name, value);
  }

  private addDirection({ x, y }: Point): void {
    const { directions } = this;
    const speed = Math.sqrt(x * x + y * y) || 1;
    directions.x += x / speed;
    directions.y += y / speed;
    directions.count++;
  }

  private noteField(slot: number, count: number, name: string, value: unknown): number {
    if (typeof value === 'function' || count >= MOST_FIELDS) return count;
    let field = this.latestFields[count];
    if (field?.name !== name) {
      field = { name, key: this.words.indexOf(name) * FIELD_KINDS, told: this, kind: 0, a: 0, b: 0 };
      this.latestFields[count] = field;
    }
    const point = value as Partial<Point> | undefined;
    if (typeof value === 'number') this.addField(slot, field.key + FIELD_KIND.number, value, 0);
    else if (value === field.told) this.addField(slot, field.key + field.kind, field.a, field.b);
    else if (typeof point?.x === 'number' && typeof point.y === 'number')
      this.addField(slot, field.key + FIELD_KIND.vector, point.x, point.y);
    else if (Array.isArray(value)) this.addField(slot, field.key + FIELD_KIND.list, value.length, 0);
    else {
      this.tell(field, value);
      this.addField(slot, field.key + field.kind, field.a, field.b);
    }
    return count + 1;
  }

  private addField(slot: number, key: number, a: number, b: number): void {
    this.log.turnTo(slot, LIST.fields);
    this.log.addThree(key, a, b);
  }

  /** A name or a friend differs from fish to fish, so putting those into words is left to the reader. */
  private tell(field: LatestField, value: unknown): void {
    field.told = value;
    if (typeof value === 'string' && value.length <= LONGEST_PLAIN_TEXT) {
      field.kind = FIELD_KIND.text;
      field.a = this.words.indexOf(value);
    } else if (isBody(value)) {
      field.kind = FIELD_KIND.fish;
      field.a = this.classOf(value);
      field.b = idOf(value);
    } else {
      field.kind = FIELD_KIND.word;
      field.a = this.words.indexOf(describe(value, 0));
    }
  }

  private classOf(body: Body): number {
    if (!this.latestClass || this.latestClass.maker !== body.constructor)
      this.latestClass = { maker: body.constructor, index: this.words.indexOf(classNameOf(body)) };
    return this.latestClass.index;
  }

  private noteOthers(slot: number, list: typeof LIST.neighbours | typeof LIST.foes, others: unknown[]): void {
    if (others.length === 0) return;
    const { log } = this;
    log.turnTo(slot, list);
    for (let index = 0; index < others.length && log.hasRoom; index++) {
      const other = others[index];
      if (typeof other !== 'object' || other === null) continue;
      const id = knownId(other);
      if (id > 0) log.add(id);
      else if (isBody(other)) log.add(idOf(other));
    }
  }

  private noteEnd(slot: number, body: Body): void {
    const eyes = body.flock ?? (body as NonNullable<Body['flock']>);
    const next = velocityOf(body) ?? STILL;
    const heads = this.log.heads.makeRoom(0);
    const at = HEAD * slot;
    heads[at + 7] = next.x;
    heads[at + 8] = next.y;
    heads[at + 9] = numberOr(eyes.sight, 0);
    heads[at + 10] = numberOr(eyes.sightAngle, 360);
    heads[at + 11] = numberOr(eyes.separationRadius, 0);
    if (body instanceof Fish && Array.isArray(body.foes)) this.noteOthers(slot, LIST.foes, body.foes);
  }
}
