import type { Check } from 'schooling/checks';
import { call, RANDOM_CALLS, vectorMethodChecks } from '../../../01-vectors/exercises/vector-plus/vector-checks.ts';

const clipped = (value: number, max: number): number => Math.max(-max, Math.min(max, value));

export const checks: Check[] = vectorMethodChecks({
  method: 'limited',
  takes: 'k',
  expected: ({ a, k }) => a.limited(k),
  mistakes: {
    'always-max': [
      ({ a, k }) => a.withLength(k),
      ({ a, k }) => ({ x: (a.x * k) / a.length(), y: (a.y * k) / a.length() }),
    ],
    'by-component': [
      ({ a, k }) => ({ x: clipped(a.x, k), y: clipped(a.y, k) }),
      ({ a, k }) => ({ x: Math.min(a.x, k), y: Math.min(a.y, k) }),
    ],
    'not-normalized': ({ a, k }) => (a.length() > k ? a.times(k) : a),
    'no-else': ({ a, k }) => (a.length() > k ? a.withLength(k) : undefined),
  },
  groups: {
    long: [call(6, -8, 5), call(0, 20, 5)],
    short: [call(2, 1, 5), call(0, 0, 5)],
    random: RANDOM_CALLS.map((one) => ({ ...one, k: Math.abs(one.k) + 0.5 })),
  },
});
