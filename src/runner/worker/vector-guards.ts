import { Vector } from '../../library/vector.ts';
import { FaultError } from '../fault.ts';
import { describe, isFinitePoint, isVector } from './describe.ts';
import { noteBadNumber } from './tracer.ts';

const TAKE_NOTHING = ['length', 'heading', 'normalized'] as const;

let calls = 0;

/** How many sums have been done with vectors: a measure of work that is the same on every machine. */
export function vectorCalls(): number {
  return calls;
}

function needVector(method: string, other: unknown): void {
  calls++;
  if (!isVector(other)) throw new FaultError('needs-vector', { method, got: describe(other, 0) });
}

function needNumber(method: string, amount: unknown): void {
  if (typeof amount !== 'number') throw new FaultError('needs-number', { method, got: describe(amount, 0) });
}

function watched(before: Vector, result: Vector, isByZero = false): Vector {
  if (!isFinitePoint(result) && isFinitePoint(before)) noteBadNumber(isByZero);
  return result;
}

const { plus, minus, distanceTo, dot, angleTo, times, dividedBy, withLength, limited, rotated } = Vector.prototype;

// Each is written out. Made in a loop they would share one body, and the engine could then inline none of them.
const GUARDED: Partial<Vector> & ThisType<Vector> = {
  plus(other) {
    needVector('plus', other);
    return plus.call(this, other);
  },
  minus(other) {
    needVector('minus', other);
    return minus.call(this, other);
  },
  distanceTo(other) {
    needVector('distanceTo', other);
    return distanceTo.call(this, other);
  },
  dot(other) {
    needVector('dot', other);
    return dot.call(this, other);
  },
  angleTo(other) {
    needVector('angleTo', other);
    return angleTo.call(this, other);
  },
  times(amount) {
    needNumber('times', amount);
    return watched(this, times.call(this, amount));
  },
  dividedBy(amount) {
    needNumber('dividedBy', amount);
    return watched(this, dividedBy.call(this, amount), amount === 0);
  },
  withLength(amount) {
    needNumber('withLength', amount);
    return watched(this, withLength.call(this, amount));
  },
  limited(amount) {
    needNumber('limited', amount);
    return watched(this, limited.call(this, amount));
  },
  rotated(amount) {
    needNumber('rotated', amount);
    return watched(this, rotated.call(this, amount));
  },
};

/** Makes a misused vector fail on the spot. Left alone it would become NaN, and fail far from the cause. */
export function guardVectors(): void {
  const { prototype } = Vector;
  Object.assign(prototype, GUARDED);
  for (const method of TAKE_NOTHING) {
    Reflect.set(prototype[method], Symbol.toPrimitive, (hint: string) => {
      if (hint === 'string') return `${method}()`;
      throw new FaultError('method-not-called', { method });
    });
  }
  Reflect.set(prototype, Symbol.toPrimitive, function (this: Vector, hint: string) {
    if (hint === 'number') throw new FaultError('vector-arithmetic');
    return this.toString();
  });
}
