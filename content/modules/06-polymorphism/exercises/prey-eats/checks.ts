import type { Attempt, Check } from 'schooling/checks';
import { type Cast, MIDDLE, pondWith, steeringChecks } from '../prey-flees/pond.ts';

function afterMeal(attempt: Attempt, cast: Cast) {
  const { me, pond, picture } = pondWith(attempt, 'prey', { ...cast, food: [[6, 2]] });
  const [flake, size] = [pond.food?.[0], me.size];
  for (const fish of pond.fish) fish.update(pond);
  return { me, picture, isEaten: flake?.isEaten, grown: pond.fish.filter((fish) => fish.size > size).length };
}

export const checks: Check[] = [
  ...steeringChecks('prey', {
    seeks: {
      cast: {
        food: [
          [-90, 0],
          [40, -40],
        ],
      },
      way: [1, -1],
      otherwise: 'ignores',
      known: { flees: [[-1, 1]] },
    },
    none: { cast: { food: [[200, 100]] }, otherwise: 'sees-all' },
  }),
  {
    id: 'eats',
    run(attempt) {
      const { me, isEaten, grown, picture } = afterMeal(attempt, {});
      if (me.position.equals(MIDDLE)) return { message: 'frozen' };
      return !isEaten ? { message: 'no-bite', picture } : grown === 0 ? { message: 'no-growth' } : undefined;
    },
  },
  {
    id: 'once',
    run: (attempt) => (afterMeal(attempt, { prey: [[8, 6]] }).grown > 1 ? { message: 'eaten-twice' } : undefined),
  },
];
