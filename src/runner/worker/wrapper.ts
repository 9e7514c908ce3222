import type { Place } from '../fault.ts';
import type { Point } from '../protocol.ts';
import { Recent } from '../recent.ts';
import type { Body } from './body.ts';
import { evaluate } from './evaluate.ts';
import type { Method, TraceRecorder } from './trace-recorder.ts';

export type Callable = (this: unknown, ...values: unknown[]) => unknown;

/** What is going on at this moment, shared by all wrappers. */
export interface Moment {
  recorder: TraceRecorder | undefined;
  /** The fish whose method is outermost, and the method of its own that it is in now. */
  actor: Body | undefined;
  caller: Method | undefined;
  /** The actor's place in the trace. */
  slot: number;
  /** Where the actor's first NaN or infinity came from. It is only a fault if it reaches the position or velocity. */
  badNumber: { method: Method | undefined; place: Place | undefined; byZero: boolean } | undefined;
  libraryCalls: string[] | undefined;
  isHurrying: boolean;
}

/** What a wrapper leaves to others. Each check throws the fault that it finds. */
export interface Guards {
  needsList: boolean;
  needsVector: boolean;
  isBody(value: unknown): value is Body;
  refuseArgument(): never;
  refuseResult(body: Body, result: unknown): void;
  checkBody(body: Body, method: Method): void;
  noteEscape(error: unknown): void;
}

/** This is copied as text, so it can use nothing but what it is given, and must name no function of its own. */
function wrap(now: Moment, method: Method, guards: Guards, original: Callable): Callable {
  const isUpdate = method.name === 'update';
  const isCanSee = method.name === 'canSee';
  const { needsList, needsVector } = guards;
  return function (this: unknown, ...values: unknown[]): unknown {
    const { actor, caller, slot, badNumber } = now;
    const isOutermost = actor !== this;
    if (actor !== undefined && !isUpdate && (isOutermost || now.isHurrying)) return original.apply(this, values);
    if (isOutermost && !guards.isBody(this)) return original.apply(this, values);
    if (needsList && !Array.isArray(values[0])) guards.refuseArgument();
    if (isOutermost) {
      if (now.recorder) now.slot = now.recorder.slotOf(this as Body);
      now.actor = this as Body;
    }
    now.caller = method;
    const followed = method.place ? undefined : now.libraryCalls;
    followed?.push(method.word);
    try {
      const result = original.apply(this, values);
      const point = result as Point | undefined;
      if (typeof result === 'object' && typeof point?.x === 'number' && typeof point.y === 'number') {
        // A method that got a bad number and still returned a good vector has dealt with it.
        if (Number.isFinite(point.x) && Number.isFinite(point.y)) now.badNumber = badNumber;
        else now.badNumber ??= { method, place: method.place, byZero: false };
        now.recorder?.noteVector(now.slot, method, isOutermost ? undefined : caller, point.x, point.y);
      } else if (needsVector) guards.refuseResult(this as Body, result);
      if (isUpdate && isOutermost) now.recorder?.noteNeighbours(now.slot, values[0]);
      if (isCanSee && result === true) now.recorder?.noteSeen(now.slot, values[0]);
      if (result === undefined) guards.checkBody(this as Body, method);
      return result;
    } catch (error) {
      guards.noteEscape(error);
      throw error;
    } finally {
      followed?.pop();
      now.caller = caller;
      if (isOutermost) {
        now.actor = actor;
        now.slot = slot;
        now.badNumber = badNumber;
      }
    }
  };
}

/** By the method's word. An arrow function is wrapped for each fish, and `evaluate` would read the whole text each time. */
const copies = new Recent<typeof wrap>(400);

/** Each method gets a copy of the code. An engine inlines a call only where it has always seen the same function. */
export function wrapperMakerFor(word: string): typeof wrap {
  return copies.get(word, () => evaluate(`'use strict'; (${wrap}) // ${encodeURIComponent(word)}`) as typeof wrap);
}
