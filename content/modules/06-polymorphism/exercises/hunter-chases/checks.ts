import type { Check } from 'schooling/checks';
import { steeringChecks } from '../prey-flees/pond.ts';

export const checks: Check[] = steeringChecks('hunter', {
  one: { cast: { prey: [[90, -45]] }, way: [2, -1], otherwise: 'ignores', known: { flees: [[-2, 1]] } },
  nearest: {
    cast: {
      prey: [
        [150, 0],
        [0, 60],
        [-120, -40],
      ],
    },
    way: [0, 1],
    otherwise: 'ignores',
    known: {
      'not-nearest': [
        [1, 0],
        [-3, -1],
      ],
    },
  },
  none: [
    { cast: {}, otherwise: 'steers-when-alone' },
    { cast: { prey: [[300, 100]] }, otherwise: 'sees-all' },
  ],
  hunters: { cast: { hunters: [[80, 30]] }, otherwise: 'cannibal' },
});
