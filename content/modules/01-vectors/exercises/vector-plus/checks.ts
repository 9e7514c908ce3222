import type { Check } from 'schooling/checks';
import { call, RANDOM_CALLS, vectorMethodChecks } from './vector-checks.ts';

export const checks: Check[] = vectorMethodChecks({
  method: 'plus',
  takes: 'b',
  expected: ({ a, b }) => a.plus(b),
  mistakes: {
    'x-twice': [
      ({ a, b }) => ({ x: a.x + b.x, y: a.y + b.x }),
      ({ a, b }) => ({ x: a.x + b.x, y: a.x + b.y }),
      ({ a, b }) => ({ x: a.x + b.x, y: a.x + b.x }),
    ],
    'own-components': ({ a, b }) => ({ x: a.x + a.y, y: b.x + b.y }),
    'one-number': [({ a, b }) => a.x + b.x, ({ a, b }) => a.y + b.y, ({ a, b }) => a.x + b.x + a.y + b.y],
  },
  groups: { sum: [call(4, 1, [1, -3])], random: RANDOM_CALLS },
});
