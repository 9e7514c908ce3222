import { Fish } from '../../library/fish.ts';
import { FaultError, type Place } from '../fault.ts';
import type { ClassOutline } from '../program.ts';
import { noteEscape } from './blame.ts';
import { type Body, isBody } from './body.ts';
import { classNameOf, describe, isFinitePoint, isVector } from './describe.ts';
import { placeOf } from './evaluate.ts';
import { idOf } from './tags.ts';
import { Method, type TraceRecorder } from './trace-recorder.ts';
import { type Callable, type Guards, type Moment, wrapperMakerFor } from './wrapper.ts';

const TAKE_FISH = ['update', 'steer', 'separation', 'alignment', 'cohesion', 'flee', 'chase'];
const RETURN_VECTORS = [...TAKE_FISH.slice(1), 'turnAtEdge', 'avoidObstacles', 'limitTurn', 'limitSpeed'];

const now: Moment = {
  recorder: undefined,
  actor: undefined,
  caller: undefined,
  slot: 0,
  badNumber: undefined,
  libraryCalls: undefined,
  isHurrying: false,
};

let hasStoppedInHurry = false;

/** Meanwhile, a fish is looked at only when its step is over. A fault is still met, but less is known of its cause. */
export function hurry(act: () => void): void {
  now.isHurrying = true;
  try {
    act();
  } catch (error) {
    hasStoppedInHurry = true;
    throw error;
  } finally {
    now.isHurrying = false;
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
  now.libraryCalls = list;
}

export function traceInto(next: TraceRecorder | undefined): void {
  now.recorder = next;
}

/** Whether the code that is running now was called by something that swims. */
export function isInsideFish(): boolean {
  return isVector(now.actor?.velocity);
}

export function noteBadNumber(byZero: boolean): void {
  if (now.actor) now.badNumber ??= { method: now.caller, place: placeOf(new Error()), byZero };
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
  const guards: Guards = {
    needsList: !place && TAKE_FISH.includes(name),
    needsVector: place !== undefined && RETURN_VECTORS.includes(name),
    isBody,
    checkBody,
    refuseArgument() {
      throw new FaultError('needs-neighbours', { method: name });
    },
    refuseResult(body, result) {
      const code = result === undefined ? 'returns-nothing' : 'returns-no-vector';
      if (body instanceof Fish) throw new FaultError(code, { method: name, got: describe(result, 0) }, place);
    },
    noteEscape(error) {
      if (place) noteEscape(error, place);
    },
  };
  const wrapper = wrapperMakerFor(method.word)(now, method, guards, original);
  return Object.defineProperties(wrapper, { name: { value: name }, length: { value: original.length } });
}

function checkBody(body: Body, method: Method): void {
  const { position, velocity } = body;
  const field = isVector(velocity) && !isFinitePoint(velocity) ? 'velocity' : 'position';
  const value = field === 'velocity' ? velocity : position;
  if (isVector(value) && isFinitePoint(value)) return;
  const { badNumber } = now;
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
