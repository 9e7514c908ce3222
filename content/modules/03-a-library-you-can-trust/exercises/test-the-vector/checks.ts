import type { Vector } from 'schooling';
import { type Attempt, type Check, formatNumber, formatPoint, isVector } from 'schooling/checks';

type Result = { name: string; passed: boolean; got?: unknown[]; expected?: unknown[] };
type Bug = (right: Vector) => Partial<Vector> & ThisType<Vector>;

/** Runs the student's tests. Each check has its own copy of the class, so a bug put into it goes no further. */
function resultsWith(attempt: Attempt, bug?: Bug): Result[] {
  const { prototype } = attempt.exported<typeof Vector>('vector.ts', 'Vector');
  const right = Object.defineProperties({}, Object.getOwnPropertyDescriptors(prototype)) as Vector;
  Object.assign(prototype, bug?.(right));
  attempt.exported<() => void>('tests.ts', 'testVector')();
  return attempt.exported<Result[]>('expect.ts', 'results');
}

function shown(values: unknown[] = []): string {
  const parts = values.map((one) =>
    typeof one === 'number' ? formatNumber(one) : isVector(one) ? formatPoint(one) : String(one).slice(0, 30),
  );
  return parts.length === 1 ? parts.join() : `(${parts.join(', ')})`;
}

function catches(id: string, message: string, bug: Bug): Check {
  return { id, run: (attempt) => (resultsWith(attempt, bug).some(({ passed }) => !passed) ? undefined : { message }) };
}

export const checks: Check[] = [
  {
    id: 'right',
    run(attempt) {
      const results = resultsWith(attempt);
      const failed = results.find(({ passed }) => !passed);
      if (failed)
        return {
          message: 'false-alarm',
          values: { name: String(failed.name).slice(0, 80), got: shown(failed.got), expected: shown(failed.expected) },
        };
      return results.length > 0 ? undefined : { message: 'no-tests' };
    },
  },
  catches('first', 'misses-minus', (right) => ({
    minus(other) {
      return right.minus.call(other, this);
    },
  })),
  catches('second', 'misses-zero', () => ({
    normalized() {
      return this.times(1 / this.length());
    },
  })),
  catches('third', 'misses-short', () => ({
    limited(max) {
      return this.normalized().times(max);
    },
  })),
  catches('fourth', 'misses-change', (right) => ({
    plus(other) {
      return Object.assign(this, right.plus.call(this, other));
    },
  })),
];
