import { type Body, isBody, velocityOf } from '../worker/body.ts';
import { classNameOf, isPair, isVector } from '../worker/describe.ts';
import { Method, type TraceRecorder } from '../worker/trace-recorder.ts';
import type { Callable } from '../worker/wrapper.ts';
import { isStandIn } from './left-out.ts';

/** Finds a sketch's fish as it runs, and traces what their methods return. Unlike the course's tracer, it refuses nothing. */
export class Bodies {
  /** 0 during `setup`. */
  private step = 0;
  private readonly firstSeen = new WeakMap<object, number>();
  /** The fish whose method is outermost. */
  private actor: Body | undefined;
  private latest: unknown;
  /** The vectors that the actor's methods have returned. One that another was made from is no term of the steering. */
  private returned: { method: Method; vector: { x: number; y: number }; isTerm: boolean }[] = [];
  private readonly wrapped = new WeakSet<object>();
  private readonly recorder: TraceRecorder;

  constructor(recorder: TraceRecorder) {
    this.recorder = recorder;
  }

  get isInsideFish(): boolean {
    return this.actor !== undefined && velocityOf(this.actor) !== undefined;
  }

  beginStep(): void {
    this.latest = undefined;
    this.step++;
  }

  /** Is handed whatever the sketch asks for a position. */
  readonly met = <Thing>(thing: Thing): Thing => {
    if (thing === this.latest || thing === this.actor) return thing;
    this.latest = thing;
    if (this.recorder.has(thing) || !this.isLasting(thing)) return thing;
    if (this.step > 0) this.recorder.slotOf(thing);
    for (
      let holder = thing;
      holder && holder !== Object.prototype && !this.wrapped.has(holder);
      holder = Object.getPrototypeOf(holder)
    )
      this.wrapMethodsOf(holder);
    return thing;
  };

  /** A quadtree makes new things with positions in every step. A fish is one that was there the step before. */
  private isLasting(thing: unknown): thing is Body {
    const since = this.firstSeen.get(thing as object);
    if (since !== undefined) return since < this.step;
    if (!isBody(thing)) return false;
    this.firstSeen.set(thing, this.step <= 1 ? -1 : this.step);
    return this.step <= 1;
  }

  private wrapMethodsOf(holder: object): void {
    this.wrapped.add(holder);
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      // An attribute may hold a class, or a stand-in.
      const isMethod =
        typeof value === 'function' && name !== 'constructor' && !isStandIn(value) && !/^\p{Lu}/u.test(value.name);
      if (isMethod) Reflect.set(holder, name, this.traced(new Method(classNameOf(holder), name), value));
    }
  }

  private traced(method: Method, original: Callable): Callable {
    const bodies = this;
    function wrapper(this: Body, ...values: unknown[]): unknown {
      const isOutermost = bodies.actor === undefined && bodies.step > 0 && bodies.isLasting(this);
      if (!isOutermost && bodies.actor !== this) return original.apply(this, values);
      const slot = isOutermost ? bodies.recorder.slotOf(this) : undefined;
      const before = bodies.returned.length;
      bodies.actor = this;
      try {
        const result = original.apply(this, values);
        if (isVector(result) && isPair(result)) {
          for (const inner of bodies.returned.slice(before)) inner.isTerm = false;
          bodies.returned.push({
            method,
            vector: { x: result.x, y: result.y },
            isTerm: !TELLS_A_PLACE.test(method.name),
          });
        }
        return result;
      } finally {
        if (slot !== undefined) {
          for (const { method, isTerm, vector } of bodies.returned)
            bodies.recorder.noteReturned(slot, method, isTerm, vector.x, vector.y);
          [bodies.actor, bodies.returned] = [undefined, []];
        }
      }
    }
    return Object.defineProperty(wrapper as Callable, 'name', { value: original.name });
  }
}

/** A method that only tells where or how fast the fish is. */
const TELLS_A_PLACE = /^get(?:Pos|Loc|Vel)/;
