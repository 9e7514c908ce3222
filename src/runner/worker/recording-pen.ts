import { Fish } from '../../library/fish.ts';
import { Flock } from '../../library/flock.ts';
import type { Pen } from '../../library/pen.ts';
import { Vector } from '../../library/vector.ts';
import { FaultError } from '../fault.ts';
import {
  COLOUR,
  callHeader,
  DRAWING_CALL_LIMIT,
  PEN_CALLS,
  PEN_CONSTANTS,
  PEN_METHODS,
  type PenMethod,
} from '../pen-calls.ts';
import { STOCK_CALLS, STOCK_FISH, STOCK_VALUES, STOCK_WORD_MASK } from '../stock-fish.ts';
import { isColour } from './colour-names.ts';
import { describe } from './describe.ts';
import { Tape, Words } from './tape.ts';

const MOST_KNOWN_COLOURS = 1000;
const FULL_TURN = 2 * Math.PI;
const BACKGROUND = PEN_METHODS.indexOf('background');
const LEAVES_A_MARK = PEN_METHODS.map((method) =>
  /^(point|line|circle|ellipse|arc|rect|square|triangle|quad|bezier|text|image|.*Shape|.*[vV]ertex)$/.test(method),
);

/** Answers for every name that `Pen` lacks. It is last in the prototype chain, so real calls never pass through it. */
const LACKING = new Proxy(
  {},
  {
    get(_target, name) {
      if (typeof name === 'symbol' || ['constructor', 'x', 'position'].includes(name)) return undefined;
      throw new FaultError('pen-lacks', { name });
    },
  },
);

interface PenWatcher {
  begin(): void;
  /** A `mark` leaves something to see. The `rest` only move the pen or change its colours. */
  call(method: number, values: unknown[], kind: 'background' | 'mark' | 'rest'): void;
}

export let watcher: PenWatcher | undefined;

/** Tells of what any pen is asked to do from now on. */
export function watchPens(next: PenWatcher | undefined): void {
  watcher = next;
}

/** The pen that is drawing, or drew last. */
let latest: RecordingPen | undefined;

/** Has the library's own fish written down as one call, wherever nobody is watching the calls. */
export function stockLibraryFish(): void {
  const { draw } = Fish.prototype;
  Fish.prototype.draw = function (this: Fish, p: Pen): void {
    if (!latest?.writeFish(this, p)) draw.call(this, p);
  };
}

/** Makes the `Pen` that student code draws with. It checks each call and writes it down for the page to replay. */
export class RecordingPen {
  /** Is told the name of each picture that is drawn. */
  onImage: ((name: string) => void) | undefined;
  private readonly tape = new Tape();
  private readonly pen: Pen;
  private words = new Words();
  private calls = 0;
  private soundColour: string | undefined;
  private mayDraw: (() => boolean) | undefined;

  constructor() {
    const methods = PEN_METHODS.map((method, index) => [method, this.quickRecorderFor(method, index)]);
    const own = { ...PEN_CONSTANTS, width: 0, height: 0, ...Object.fromEntries(methods) };
    this.pen = Object.setPrototypeOf(own, LACKING);
  }

  begin(size: { width: number; height: number }, words: Words): Pen {
    this.words = words;
    latest = this;
    watcher?.begin();
    this.calls = 0;
    this.tape.length = 0;
    return Object.assign(this.pen, size);
  }

  /** Leaves out every background, and all shapes drawn at other times. For a tank that several programs share. */
  drawOnlyWhile(test: () => boolean): void {
    this.mayDraw = test;
  }

  finish(): Float32Array {
    return this.tape.take();
  }

  /** Returns false for a fish that must be drawn call by call: one that is watched, or has a bad value to be told of. */
  writeFish({ position, velocity, size, flock, tailBeat }: Fish, p: Pen): boolean {
    if (p !== this.pen || watcher || this.mayDraw || this.calls + STOCK_CALLS >= DRAWING_CALL_LIMIT) return false;
    if (!(position instanceof Vector && velocity instanceof Vector && flock instanceof Flock)) return false;
    const { colour } = flock;
    if (typeof colour !== 'string' || (colour !== this.soundColour && !isColour(colour))) return false;
    this.soundColour = colour;
    const heading = velocity.heading();
    const { isFinite: isSound } = Number;
    if (!(isSound(position.x) && isSound(position.y) && isSound(heading) && isSound(size) && isSound(tailBeat)))
      return false;
    const { tape } = this;
    const numbers = tape.makeRoom(1 + STOCK_VALUES);
    const at = tape.length;
    numbers[at] = callHeader(STOCK_FISH, STOCK_VALUES, STOCK_WORD_MASK);
    numbers[at + 1] = position.x;
    numbers[at + 2] = position.y;
    numbers[at + 3] = heading;
    numbers[at + 4] = size;
    numbers[at + 5] = this.words.indexOf(colour);
    numbers[at + 6] = Number(flock.role === 'hunter');
    // The beat grows for ever, and the tape has only seven digits.
    numbers[at + 7] = tailBeat - FULL_TURN * Math.floor(tailBeat / FULL_TURN);
    tape.length += 1 + STOCK_VALUES;
    this.calls += STOCK_CALLS;
    return true;
  }

  /** Nearly every call is sound, and of plain numbers or a known colour. Those go straight onto the tape. */
  private quickRecorderFor(method: PenMethod, index: number): (...values: unknown[]) => void {
    const careful = this.recorderFor(method, index);
    const { names, kinds = {} } = PEN_CALLS[method];
    const parameters = names ? names.split(', ') : [];
    const least = parameters.filter((name) => !name.endsWith('?')).length;
    const most = parameters.length - Object.keys(kinds).length;
    const { tape } = this;
    const isWatched = (): boolean =>
      watcher !== undefined || this.mayDraw !== undefined || this.calls >= DRAWING_CALL_LIMIT;
    if (names === COLOUR) {
      const known = new Set<unknown>();
      return (...values) => {
        if (values.length !== 1 || !known.has(values[0]) || isWatched()) {
          careful(...values);
          if (typeof values[0] === 'string' && known.size < MOST_KNOWN_COLOURS) known.add(values[0]);
          return;
        }
        this.calls++;
        tape.push(callHeader(index, 1, 1));
        tape.push(this.words.indexOf(values[0] as string));
      };
    }
    return (...values) => {
      const count = values.length;
      if (count < least || count > most || isWatched()) return careful(...values);
      const numbers = tape.makeRoom(count + 1);
      const start = tape.length;
      for (let at = 0; at < count; at++) {
        const value = values[at];
        if (typeof value !== 'number' || !Number.isFinite(value)) return careful(...values);
        numbers[start + 1 + at] = value;
      }
      numbers[start] = callHeader(index, count, 0);
      tape.length = start + count + 1;
      this.calls++;
    };
  }

  private recorderFor(method: PenMethod, index: number): (...values: unknown[]) => void {
    const { names, kinds = {} } = PEN_CALLS[method];
    if (names === COLOUR) return (...values) => this.write(index, checkedColour(method, values));
    const parameters = (names ? names.split(', ') : []).map((written) => {
      const name = written.replace('?', '');
      return { name, isOptional: written !== name, kind: kinds[name] ?? 'number' };
    });
    return (...values) => {
      if (values.length > parameters.length) throw new FaultError('pen-too-many', { method, names });
      for (let at = 0; at < parameters.length; at++) {
        const { name, isOptional, kind } = parameters[at] as (typeof parameters)[number];
        const value = values[at];
        if (isOptional && value === undefined) {
          values.length = at;
          break;
        }
        if (kind === 'text') values[at] = typeof value === 'string' ? value : describe(value);
        else if (kind === 'number' ? !Number.isFinite(value) : !kind.includes(value as string)) {
          const facts = { method, names, name, got: describe(value, 0) };
          if (kind === 'number') throw new FaultError('pen-number', facts);
          throw new FaultError('pen-word', {
            ...facts,
            allowed: kind.map((word) => `p.${word.toUpperCase()}`).join(', '),
          });
        }
      }
      if (method === 'image') this.onImage?.(values[0] as string);
      this.write(index, values);
    };
  }

  private write(method: number, values: unknown[]): void {
    if (++this.calls > DRAWING_CALL_LIMIT) throw new FaultError('too-much-drawing');
    if (this.mayDraw && (method === BACKGROUND || (LEAVES_A_MARK[method] && !this.mayDraw()))) return;
    watcher?.call(method, values, method === BACKGROUND ? 'background' : LEAVES_A_MARK[method] ? 'mark' : 'rest');
    this.tape.pushCall(method, values, this.words);
  }
}

function checkedColour(method: string, given: unknown[]): unknown[] {
  const values: unknown[] = given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
  const [first] = values;
  const isRight =
    typeof first === 'string'
      ? values.length === 1 && isColour(first)
      : values.length >= 1 && values.length <= 4 && values.every(Number.isFinite);
  if (isRight) return values;
  throw new FaultError('pen-colour', {
    method,
    got: values
      .slice(0, 5)
      .map((value) => describe(value, 0))
      .join(', '),
  });
}
