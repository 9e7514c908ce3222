import { Fish } from '../../library/fish.ts';
import { FaultError, type Place } from '../fault.ts';
import type { ClassOutline } from '../program.ts';
import type { Point } from '../protocol.ts';
import { noteEscape } from './blame.ts';
import { type Body, isBody } from './body.ts';
import { classNameOf, describe, isFinitePoint, isVector } from './describe.ts';
import { evaluate, placeOf } from './evaluate.ts';
import { idOf } from './tags.ts';
import { Method, type TraceRecorder } from './trace-recorder.ts';

export type Callable = (this: unknown, ...values: unknown[]) => unknown;

const TAKE_FISH = ['update', 'steer', 'separation', 'alignment', 'cohesion', 'flee', 'chase'];
const RETURN_VECTORS = [...TAKE_FISH.slice(1), 'turnAtEdge', 'avoidObstacles', 'limitTurn', 'limitSpeed'];

let recorder: TraceRecorder | undefined;
/** The fish whose method is outermost, and the method of its own that it is in now. */
let actor: Body | undefined;
let caller: Method | undefined;
/** The actor's place in the trace. */
let slot = 0;
/** Where the actor's first NaN or infinity came from. It is only a fault if it reaches the position or velocity. */
let badNumber: { method: Method | undefined; place: Place | undefined; byZero: boolean } | undefined;

let libraryCalls: string[] | undefined;

let isHurrying = false;
let hasStoppedInHurry = false;

/** Meanwhile, a fish is looked at only when its step is over. A fault is still met, but less is known of its cause. */
export function hurry(act: () => void): void {
  isHurrying = true;
  try {
    act();
  } catch (error) {
    hasStoppedInHurry = true;
    throw error;
  } finally {
    isHurrying = false;
  }
}

/** Whether a program has stopped in a hurry, since this was last asked. */
export function takeHurriedStop(): boolean {
  const has = hasStoppedInHurry;
  hasStoppedInHurry = false;
  return has;
}

/** Keeps this list filled with the library's methods that are running. */
export function followLibraryCalls(list: string[] | undefined): void {
  libraryCalls = list;
}

export function traceInto(next: TraceRecorder | undefined): void {
  recorder = next;
}

/** Whether the code that is running now was called by something that swims. */
export function isInsideFish(): boolean {
  return isVector(actor?.velocity);
}

export function noteBadNumber(byZero: boolean): void {
  if (actor) badNumber ??= { method: caller, place: placeOf(new Error()), byZero };
}

export function traceLibrary(): void {
  for (const name of ['update', 'swim', 'draw', ...RETURN_VECTORS]) replaceMethod(Fish.prototype, 'Fish', name);
}

export function traceClass(prototype: object, outline: ClassOutline, file: string): void {
  for (const { name, line } of outline.methods) {
    if (name !== 'constructor') replaceMethod(prototype, outline.name, name, { file, line });
  }
}

function replaceMethod(prototype: object, owner: string, name: string, place?: Place): void {
  const original: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
  if (typeof original === 'function') Reflect.set(prototype, name, traced(owner, name, original as Callable, place));
}

/** Wraps a method so that, on a fish, what it returns is checked and recorded. On anything else it is unchanged. */
export function traced(owner: string, name: string, original: Callable, place?: Place): Callable {
  const method = new Method(owner, name, place);
  const needsList = !place && TAKE_FISH.includes(name);
  const mustReturnVector = place !== undefined && RETURN_VECTORS.includes(name);

  function wrapper(this: Body, ...values: unknown[]): unknown {
    if (actor !== this && ((actor && name !== 'update') || !isBody(this))) return original.apply(this, values);
    if (needsList && !Array.isArray(values[0])) throw new FaultError('needs-neighbours', { method: name });
    const outerActor = actor;
    const outerCaller = caller;
    const earlierBadNumber = badNumber;
    const isOutermost = actor !== this;
    const outerSlot = slot;
    if (isOutermost && recorder) slot = recorder.slotOf(this);
    actor = this;
    caller = method;
    const followed = place ? undefined : libraryCalls;
    followed?.push(method.word);
    try {
      const result = original.apply(this, values);
      const point = result as Point | undefined;
      const askedBy = isOutermost ? undefined : outerCaller;
      // Spelt out, since `isVector` has seen so many kinds of value that it is slow for all.
      if (typeof result === 'object' && typeof point?.x === 'number' && typeof point.y === 'number') {
        // A method that got a bad number and still returned a good vector has dealt with it.
        if (Number.isFinite(point.x) && Number.isFinite(point.y)) badNumber = earlierBadNumber;
        else badNumber ??= { method, place, byZero: false };
        recorder?.noteVector(slot, method, askedBy, point);
      } else if (mustReturnVector && this instanceof Fish) {
        const code = result === undefined ? 'returns-nothing' : 'returns-no-vector';
        throw new FaultError(code, { method: name, got: describe(result, 0) }, place);
      }
      if (isOutermost || result === true) recorder?.noteCall(slot, method, askedBy, values[0], result);
      if (result === undefined) checkBody(this, method);
      return result;
    } catch (error) {
      if (place) noteEscape(error, place);
      throw error;
    } finally {
      followed?.pop();
      slot = outerSlot;
      actor = outerActor;
      caller = outerCaller;
      if (isOutermost) badNumber = earlierBadNumber;
    }
  }
  const front =
    name === 'update' ? (wrapper as Callable) : frontFor(method.word)(isPassedThrough, original, wrapper as Callable);
  return Object.defineProperties(front, { name: { value: name }, length: { value: original.length } });
}

const isPassedThrough = (): boolean => isHurrying && actor !== undefined;

type Front = (isPassed: () => boolean, original: Callable, wrapper: Callable) => Callable;

/** Each method gets code of its own. An engine inlines a call only where it has always seen the same function. */
function frontFor(word: string): Front {
  const choice = 'isPassed() ? original.apply(this, arguments) : wrapper.apply(this, arguments)';
  return evaluate(
    `((isPassed, original, wrapper) => function () { 'use strict'; return ${choice}; }) // ${encodeURIComponent(word)}`,
  ) as Front;
}

function checkBody(body: Body, method: Method): void {
  const { position, velocity } = body;
  const field = isVector(velocity) && !isFinitePoint(velocity) ? 'velocity' : 'position';
  const value = field === 'velocity' ? velocity : position;
  if (isVector(value) && isFinitePoint(value)) return;
  const culprit = badNumber?.method ?? method;
  const values = {
    className: classNameOf(body),
    id: String(idOf(body)),
    field,
    method: culprit.name,
    got: describe(value),
  };
  if (typeof value === 'function') throw new FaultError('field-is-a-function', values, culprit.place);
  if (!isVector(value)) throw new FaultError('field-not-a-vector', values, culprit.place);
  throw new FaultError(badNumber?.byZero ? 'divided-by-zero' : 'not-finite', values, badNumber?.place ?? culprit.place);
}
