import type { Attempt, Check, Failure } from 'schooling/checks';
import { call, methodChecks, RANDOM_CALLS } from '../../../01-vectors/exercises/vector-plus/vector-checks.ts';

type Measured = { length(): number; distanceTo(other: Measured): number };

/** With `length` stood in for, any root that is still taken is the one that the task rules out. */
function findSecondRoot(attempt: Attempt): Failure | undefined {
  const Theirs = attempt.exported<new (x: number, y: number) => Measured>('vector.ts', 'Vector');
  const { sqrt } = Math;
  let isTaken = false;
  Theirs.prototype.length = (): number => 5;
  Math.sqrt = (square): number => {
    isTaken = true;
    return sqrt(square);
  };
  try {
    new Theirs(1, 2).distanceTo(new Theirs(5, -1));
  } finally {
    Math.sqrt = sqrt;
  }
  return isTaken ? { message: 'second-root' } : undefined;
}

export const checks: Check[] = [
  ...methodChecks({
    method: 'length',
    takes: 'nothing',
    expected: ({ a }) => a.length(),
    mistakes: {
      'no-root': ({ a }) => a.dot(a),
      'not-squared': [({ a }) => a.x + a.y, ({ a }) => Math.sqrt(a.x + a.y), ({ a }) => Math.abs(a.x) + Math.abs(a.y)],
      caret: [({ a }) => Math.sqrt(a.x ^ (2 + a.y) ^ 2), ({ a }) => Math.sqrt((a.x ^ 2) + (a.y ^ 2))],
    },
    groups: { length: [call(3, 4)], lengths: RANDOM_CALLS },
  }),
  ...methodChecks({
    method: 'distanceTo',
    takes: 'b',
    expected: ({ a, b }) => a.distanceTo(b),
    mistakes: {
      'lengths-subtracted': [
        ({ a, b }) => a.length() - b.length(),
        ({ a, b }) => b.length() - a.length(),
        ({ a, b }) => Math.abs(a.length() - b.length()),
      ],
      'sum-not-difference': ({ a, b }) => a.plus(b).length(),
      'arrow-not-number': [({ a, b }) => a.minus(b), ({ a, b }) => b.minus(a)],
    },
    groups: { distance: [call(1, 2, [5, -1])], distances: RANDOM_CALLS },
  }),
].map((check) =>
  check.id === 'distances' ? { ...check, run: (attempt) => check.run(attempt) ?? findSecondRoot(attempt) } : check,
);
