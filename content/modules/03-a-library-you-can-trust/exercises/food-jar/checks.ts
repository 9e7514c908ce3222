import type { Attempt, Check, Failure } from 'schooling/checks';

interface Jar {
  take(wanted: number): number;
  left(): number;
}

const jarOf = (attempt: Attempt): Jar =>
  new (attempt.exported<new (flakes: number) => Jar>('food-jar.ts', 'FoodJar'))(10);

function askFor(attempt: Attempt, wanted: number, jar = jarOf(attempt)): { given: number; left: number } {
  return { given: jar.take(wanted), left: jar.left() };
}

/** The same jar, asked day after day until it is empty. */
function findMiscount(attempt: Attempt): Failure | undefined {
  const jar = jarOf(attempt);
  for (const wanted of [3, 6, 1, 2]) {
    const had = jar.left();
    const { given, left } = askFor(attempt, wanted, jar);
    if (given !== Math.min(wanted, had) || left !== had - given)
      return { message: 'later-wrong', values: { had, wanted, given, left } };
  }
  return undefined;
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
      if (values.given === 0 && values.left === 0) return { message: 'emptied-first', values };
      if (values.given === 10 && values.left !== 0) return { message: 'not-emptied', values };
      if (values.given > 10) return { message: 'gives-too-many', values };
      return values.given === 10 && values.left === 0 ? findMiscount(attempt) : { message: 'gives-none', values };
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
      const { prototype } = attempt.exported<{ prototype: Jar }>('food-jar.ts', 'FoodJar');
      const [{ take }, seen] = [prototype, [] as number[]];
      prototype.take = function (this: Jar, wanted): number {
        seen.push(this.left());
        return take.call(this, wanted);
      };
      seen.push(attempt.exported<Jar>('main.ts', 'jar').left());
      const left = seen.find((count) => count < 0 || count >= 50);
      return left !== undefined ? { message: 'still-cheats', values: { left } } : undefined;
    },
  },
];
