import type { Attempt, Check } from 'schooling/checks';

interface Jar {
  take(wanted: number): number;
  left(): number;
}

function askFor(attempt: Attempt, wanted: number): { given: number; left: number } {
  const jar = new (attempt.exported<new (flakes: number) => Jar>('food-jar.ts', 'FoodJar'))(10);
  return { given: jar.take(wanted), left: jar.left() };
}

export const checks: Check[] = [
  {
    id: 'enough',
    run(attempt) {
      const values = askFor(attempt, 4);
      if (typeof values.given !== 'number') return { message: 'gives-no-number', values };
      return values.given === 4 && values.left === 6 ? undefined : { message: 'wrong-count', values };
    },
  },
  {
    id: 'short',
    run(attempt) {
      const values = askFor(attempt, 14);
      if (values.left < 0) return { message: 'goes-negative', values };
      if (typeof values.given !== 'number') return { message: 'gives-no-number', values };
      if (values.given === 10 && values.left !== 0) return { message: 'not-emptied', values };
      if (values.given > 10) return { message: 'gives-too-many', values };
      return values.given === 10 && values.left === 0 ? undefined : { message: 'gives-none', values };
    },
  },
  {
    id: 'private',
    run(attempt) {
      const attributes = attempt.attributes('FoodJar');
      const flakes = attributes.find(({ name }) => name === 'flakes');
      const isGuarded = flakes ? flakes.isPrivate : attributes.some(({ isPrivate }) => isPrivate);
      return isGuarded ? undefined : { message: 'not-private' };
    },
  },
  {
    id: 'cheat',
    run(attempt) {
      const left = attempt.exported<Jar>('main.ts', 'jar').left();
      return left < 0 ? { message: 'still-cheats', values: { left } } : undefined;
    },
  },
];
