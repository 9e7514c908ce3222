import type { Attempt, Check } from 'schooling/checks';
import { pondWith, steeringChecks } from '../prey-flees/pond.ts';

const steering = steeringChecks('hunter', {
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

function findsNone(attempt: Attempt): boolean {
  const { me, pond } = pondWith(attempt, 'hunter', { prey: [[90, -45]] });
  const nearestPrey: unknown = Reflect.get(me, 'nearestPrey');
  return typeof nearestPrey === 'function' && nearestPrey.call(me, pond) === undefined;
}

export const checks: Check[] = steering.map(({ id, run }) => ({
  id,
  run(attempt) {
    const failure = run(attempt);
    return failure?.message === 'ignores' && findsNone(attempt) ? { ...failure, message: 'finds-none' } : failure;
  },
}));
