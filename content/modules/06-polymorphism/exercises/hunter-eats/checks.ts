import type { Attempt, Check } from 'schooling/checks';
import { type Cast, MIDDLE, pondWith } from '../prey-flees/pond.ts';

/** One step of the whole aquarium: how many prey went, and how much each hunter grew. */
function afterStep(attempt: Attempt, cast: Cast) {
  const { me, pond, picture } = pondWith(attempt, 'hunter', cast);
  const before = pond.fish.map((fish) => ({ fish, size: fish.size }));
  pond.update();
  const growths = before.map(({ fish, size }) => fish.size - size).filter((growth) => growth > 0);
  return { me, picture, growths, growth: me.size - (before[0]?.size ?? 0), eaten: before.length - pond.fish.length };
}

export const checks: Check[] = [
  {
    id: 'swims',
    run: (attempt) => (afterStep(attempt, {}).me.position.equals(MIDDLE) ? { message: 'frozen' } : undefined),
  },
  {
    id: 'eats',
    run(attempt) {
      const { eaten, growth, picture } = afterStep(attempt, { prey: [[10, 4]] });
      if (eaten === 0) return { message: 'no-bite', picture };
      return growth <= 0
        ? { message: 'no-growth' }
        : growth > 15
          ? { message: 'too-much', values: { growth } }
          : undefined;
    },
  },
  {
    id: 'far',
    run(attempt) {
      for (const distance of [100, 24]) {
        const { eaten, growths, picture } = afterStep(attempt, { prey: [[0, distance]] });
        if (eaten > 0) return { message: 'long-reach', values: { distance }, picture };
        if (growths.length > 0) return { message: 'grows-on-water' };
      }
      const { eaten, picture } = afterStep(attempt, { prey: [[0, 17]] });
      return eaten === 0 ? { message: 'short-reach', values: { distance: 17 }, picture } : undefined;
    },
  },
  {
    id: 'once',
    run(attempt) {
      const { growths, picture } = afterStep(attempt, { prey: [[10, 4]], hunters: [[16, 12]] });
      return growths.length > 1 ? { message: 'eaten-twice', picture } : undefined;
    },
  },
];
