import type { Check } from 'schooling/checks';
import { steeringChecks } from './steering.ts';

export const checks: Check[] = steeringChecks(
  'prey',
  {
    one: [
      { cast: { hunters: [[60, -30]] }, way: [-2, 1], otherwise: 'ignores', known: { towards: [[2, -1]] } },
      { cast: { hunters: [[-10, 80]] }, way: [1, -8], otherwise: 'ignores' },
    ],
    far: { cast: { hunters: [[200, -90]] }, otherwise: 'sees-all' },
    friends: { cast: { prey: [[40, 20]] }, otherwise: 'shy' },
    two: {
      cast: {
        hunters: [
          [60, -40],
          [-60, -40],
        ],
      },
      way: [0, 1],
      otherwise: 'ignores',
      known: {
        'only-one': [
          [-3, 2],
          [3, 2],
        ],
      },
    },
  },
  0.3,
);
