import type { Check } from 'schooling/checks';
import { call, methodChecks, RANDOM_CALLS } from '../../../01-vectors/exercises/vector-plus/vector-checks.ts';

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
];
