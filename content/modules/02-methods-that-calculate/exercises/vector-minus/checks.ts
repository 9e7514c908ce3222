import type { Check } from 'schooling/checks';
import { call, RANDOM_CALLS, vectorMethodChecks } from '../../../01-vectors/exercises/vector-plus/vector-checks.ts';

export const checks: Check[] = vectorMethodChecks({
  method: 'minus',
  takes: 'b',
  expected: ({ a, b }) => a.minus(b),
  mistakes: {
    reversed: ({ a, b }) => b.minus(a),
    'half-changed': [1, -1].map((sign) => ({ a, b }) => ({ x: a.x - sign * b.x, y: a.y + sign * b.y })),
  },
  groups: { difference: [call(5, -1, [1, 2])], random: RANDOM_CALLS },
});
