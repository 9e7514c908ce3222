import type { Attempt, Check, Failure } from 'schooling/checks';
import { type Cast, MIDDLE, pondWith } from '../prey-flees/pond.ts';
import { steeringChecks } from '../prey-flees/steering.ts';

function afterMeal(attempt: Attempt, cast: Cast) {
  const { me, pond, picture } = pondWith(attempt, 'prey', { food: [[6, 2]], ...cast });
  const [flake, size] = [pond.food?.[0], me.size];
  for (const fish of pond.fish) fish.update(pond);
  return {
    me,
    picture,
    isEaten: flake?.isEaten,
    growth: me.size - size,
    grown: pond.fish.filter((fish) => fish.size > size).length,
  };
}

function findWrongReach(attempt: Attempt): Failure | undefined {
  for (const distance of [60, 15, 10]) {
    const { isEaten, grown, picture } = afterMeal(attempt, { food: [[0, distance]] });
    if (Boolean(isEaten) !== distance < 12)
      return { message: isEaten ? 'long-reach' : 'short-reach', values: { distance }, picture };
    if (!isEaten && grown > 0) return { message: 'grows-on-water', picture };
  }
  return undefined;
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
      const { me, isEaten, grown, growth, picture } = afterMeal(attempt, {});
      if (me.position.equals(MIDDLE)) return { message: 'frozen' };
      if (!isEaten) return { message: 'no-bite', picture };
      if (grown === 0) return { message: 'no-growth' };
      return growth > 15 ? { message: 'too-much', values: { growth } } : findWrongReach(attempt);
    },
  },
  {
    id: 'once',
    run: (attempt) => (afterMeal(attempt, { prey: [[8, 6]] }).grown > 1 ? { message: 'eaten-twice' } : undefined),
  },
];
