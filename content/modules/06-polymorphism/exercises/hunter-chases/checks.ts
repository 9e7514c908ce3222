import { type Attempt, type Check, isNear } from 'schooling/checks';
import { pondWith } from '../prey-flees/pond.ts';
import { steeringChecks } from '../prey-flees/steering.ts';

const CROWD: [number, number][] = [
  [150, 0],
  [0, 60],
  [-120, -40],
];

const steering = steeringChecks(
  'hunter',
  {
    one: [
      { cast: { prey: [[90, -45]] }, way: [2, -1], otherwise: 'ignores', known: { flees: [[-2, 1]] } },
      { cast: { prey: [[-190, 0]] }, way: [-1, 0], otherwise: 'short-sighted' },
    ],
    // The nearest comes second, first and last in the list.
    nearest: [0, 1, 2].map((first) => ({
      cast: { prey: [...CROWD.slice(first), ...CROWD.slice(0, first)] },
      way: [0, 1],
      otherwise: 'ignores',
      known: {
        'not-nearest': [
          [1, 0],
          [-3, -1],
        ],
      },
    })),
    none: [
      { cast: {}, otherwise: 'steers-when-alone' },
      { cast: { prey: [[300, 100]] }, otherwise: 'sees-all' },
    ],
    hunters: [
      { cast: { hunters: [[80, 30]] }, otherwise: 'cannibal' },
      {
        cast: { hunters: [[40, 0]], prey: [[0, 90]] },
        way: [0, 1],
        otherwise: 'distracted',
        known: { cannibal: [[1, 0]] },
      },
    ],
  },
  0.15,
);

function findsNone(attempt: Attempt): boolean {
  const { me, pond } = pondWith(attempt, 'hunter', { prey: [[90, -45]] });
  const nearestPrey: unknown = Reflect.get(me, 'nearestPrey');
  return typeof nearestPrey === 'function' && nearestPrey.call(me, pond) === undefined;
}

function steersWithoutItself(attempt: Attempt): boolean {
  const [among, apart] = [0, 1].map((first) => {
    const { me, pond } = pondWith(attempt, 'hunter', { prey: [[90, -45]] });
    pond.fish = pond.fish.slice(first);
    return !isNear(Object(me.steer(pond)), { x: 0, y: 0 });
  });
  return apart === true && !among;
}

export const checks: Check[] = steering.map(({ id, run }) => ({
  id,
  run(attempt) {
    const failure = run(attempt);
    if (failure?.message !== 'ignores') return failure;
    if (steersWithoutItself(attempt)) return { ...failure, message: 'finds-itself' };
    return findsNone(attempt) ? { ...failure, message: 'finds-none' } : failure;
  },
}));
