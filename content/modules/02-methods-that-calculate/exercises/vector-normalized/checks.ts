import type { Check } from 'schooling/checks';
import { call, RANDOM_CALLS, vectorMethodChecks } from '../../../01-vectors/exercises/vector-plus/vector-checks.ts';

export const checks: Check[] = vectorMethodChecks({
  method: 'normalized',
  takes: 'nothing',
  expected: ({ a }) => a.normalized(),
  mistakes: {
    multiplied: ({ a }) => a.times(a.length()),
    'signs-only': [
      ({ a }) => ({ x: a.x / Math.abs(a.x), y: a.y / Math.abs(a.y) }),
      ({ a }) => ({ x: Math.sign(a.x), y: Math.sign(a.y) }),
    ],
    'divides-by-zero': ({ a }) => a.dividedBy(a.length()),
  },
  groups: { unit: [call(3, -4)], random: [call(0, 2), call(-0.3, 0), ...RANDOM_CALLS], zero: [call(0, 0)] },
});
