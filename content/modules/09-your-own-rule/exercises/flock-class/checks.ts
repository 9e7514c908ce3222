import type { Pen } from 'schooling';
import { type Attempt, type Check, shapesOf } from 'schooling/checks';

interface Flock extends Record<'separation' | 'alignment' | 'cohesion', number> {
  fish: { flock: unknown; update(mates: unknown): void }[];
  colour: string;
  update(): void;
  draw(p: Pen): void;
}

const flockOf = (attempt: Attempt): Flock =>
  new (attempt.exported<new (count: number, colour: string) => Flock>('flock.ts', 'Flock'))(7, 'red');

export const checks: Check[] = [
  {
    id: 'makes',
    run(attempt) {
      const flock = flockOf(attempt);
      if (flock.fish.length !== 7) return { message: 'wrong-count', values: { count: flock.fish.length } };
      if (new Set(flock.fish).size < 7) return { message: 'same-fish' };
      if (!flock.fish.every((fish) => fish.flock === flock)) return { message: 'no-flock' };
      return flockOf(attempt).fish.length === 7 && flock.fish.length === 7
        ? undefined
        : { message: 'shares-with-others', values: { className: 'Flock' } };
    },
  },
  {
    id: 'runs',
    needsEarlier: true,
    run(attempt) {
      const flock = flockOf(attempt);
      const updated: unknown[] = [];
      for (const fish of flock.fish)
        fish.update = (mates) => void updated.push(Array.isArray(mates) && mates.length >= 6 ? fish : undefined);
      flock.update();
      if (updated.length !== 7 || !flock.fish.every((fish) => updated.includes(fish)))
        return { message: 'not-updated' };
      const count = shapesOf(flock).length;
      return count >= 7 ? undefined : { message: 'not-drawn', values: { count } };
    },
  },
  {
    id: 'species',
    needsEarlier: true,
    run(attempt) {
      const flocks = attempt.start().scenes.filter((scene) => 'fish' in scene) as unknown as Flock[];
      const kinds = (describe: (flock: Flock) => string): number => new Set(flocks.map(describe)).size;
      if (flocks.some(({ fish }) => fish.length === 0)) return { message: 'empty-flock' };
      if (flocks.length < 2) return { message: 'one-species' };
      if (kinds(({ colour }) => colour) < 2) return { message: 'same-colour' };
      return kinds((flock) => `${flock.separation} ${flock.alignment} ${flock.cohesion}`) < 2
        ? { message: 'same-numbers' }
        : undefined;
    },
  },
];
