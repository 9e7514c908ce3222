import { Vector } from '../../library/vector.ts';
import { FaultError } from '../fault.ts';
import { describe, isFinitePoint, isVector } from './describe.ts';
import { noteBadNumber } from './tracer.ts';

const TAKE_A_VECTOR = ['plus', 'minus', 'distanceTo', 'dot', 'angleTo'] as const;
const TAKE_A_NUMBER = ['times', 'dividedBy', 'withLength', 'limited', 'rotated'] as const;
const TAKE_NOTHING = ['length', 'heading', 'normalized'] as const;

/** Not a variable: past a billion, which a large school reaches in minutes, that would make every step an eighth slower. */
const calls = new Float64Array(1) as Float64Array & { 0: number };

/** How many sums have been done with vectors: a measure of work that is the same on every machine. */
export function vectorCalls(): number {
  return calls[0];
}

/**
 * Most of a step is spent in these four. With sound values they work the answer out themselves, since a guard that
 * calls the library's method is too much for the engine to inline, which makes a school a quarter slower.
 */
function shortcutsPast({ plus, minus, distanceTo, times }: Vector): Partial<Vector> & ThisType<Vector> {
  return {
    plus(other) {
      if (typeof other?.x !== 'number' || typeof other.y !== 'number') return plus.call(this, other);
      calls[0]++;
      return new Vector(this.x + other.x, this.y + other.y);
    },
    minus(other) {
      if (typeof other?.x !== 'number' || typeof other.y !== 'number') return minus.call(this, other);
      calls[0]++;
      return new Vector(this.x - other.x, this.y - other.y);
    },
    distanceTo(other) {
      if (typeof other?.x !== 'number' || typeof other.y !== 'number') return distanceTo.call(this, other);
      calls[0]++;
      const x = other.x - this.x;
      const y = other.y - this.y;
      return Math.sqrt(x * x + y * y);
    },
    times(factor) {
      if (typeof factor !== 'number') return times.call(this, factor);
      const x = this.x * factor;
      const y = this.y * factor;
      return Number.isFinite(x + y) ? new Vector(x, y) : times.call(this, factor);
    },
  };
}

/** Makes a misused vector fail on the spot. Left alone it would become NaN, and fail far from the cause. */
export function guardVectors(): void {
  const { prototype } = Vector;
  for (const method of TAKE_A_VECTOR) {
    const original: (other: Vector) => unknown = prototype[method];
    Reflect.set(prototype, method, function (this: Vector, other: Vector) {
      calls[0]++;
      if (!isVector(other as unknown)) throw new FaultError('needs-vector', { method, got: describe(other, 0) });
      return original.call(this, other);
    });
  }
  for (const method of TAKE_A_NUMBER) {
    const original = prototype[method];
    prototype[method] = function (this: Vector, amount: number) {
      if (typeof amount !== 'number') throw new FaultError('needs-number', { method, got: describe(amount, 0) });
      const result = original.call(this, amount);
      if (!isFinitePoint(result) && isFinitePoint(this)) noteBadNumber(method === 'dividedBy' && amount === 0);
      return result;
    };
  }
  Object.assign(prototype, shortcutsPast(prototype));
  for (const method of [...TAKE_A_VECTOR, ...TAKE_A_NUMBER, 'equals'] as const) {
    Object.defineProperty(prototype[method], 'name', { value: method });
  }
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
