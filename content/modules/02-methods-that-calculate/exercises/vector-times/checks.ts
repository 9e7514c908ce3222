import type { Check } from 'schooling/checks';
import { call, RANDOM_CALLS, vectorMethodChecks } from '../../../01-vectors/exercises/vector-plus/vector-checks.ts';

export const checks: Check[] = vectorMethodChecks({
  method: 'times',
  takes: 'k',
  expected: ({ a, k }) => a.times(k),
  mistakes: {
    'only-x': ({ a, k }) => ({ x: a.x * k, y: a.y }),
    added: ({ a, k }) => ({ x: a.x + k, y: a.y + k }),
    'factor-as-vector': ({ a }) => a.times(Number.NaN),
  },
  groups: { twice: [call(3, -1, 2)], random: RANDOM_CALLS },
});
