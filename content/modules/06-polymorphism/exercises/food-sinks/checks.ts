import { Vector } from 'schooling';
import type { Attempt, Check } from 'schooling/checks';

type Flake = { position: Vector; update(): void };

/** A minute of the student's aquarium: where each flake was first seen, and how many lay still at the bottom on each step. */
function aMinuteOf(attempt: Attempt): { drops: Vector[]; lying: number[]; lost: Vector[] } {
  const aquarium = new (attempt.exported<new () => { food: Flake[]; update(): void }>('aquarium.ts', 'Aquarium'))();
  const firstSeen = new Map<Flake, Vector>();
  const lying = Array.from({ length: 3600 }, () => {
    const before = new Map(aquarium.food.map((flake) => [flake, flake.position.y]));
    aquarium.update();
    attempt.sayBusy();
    for (const flake of aquarium.food) if (!firstSeen.has(flake)) firstSeen.set(flake, flake.position);
    return aquarium.food.filter((flake) => flake.position.y > 470 && before.get(flake) === flake.position.y).length;
  });
  const lost = [...firstSeen.keys()].filter((flake) => !aquarium.food.includes(flake)).map(({ position }) => position);
  return { drops: [...firstSeen.values()], lying, lost };
}

export const checks: Check[] = [
  {
    id: 'sinks',
    run(attempt) {
      const flake = new (attempt.exported<new (position: Vector) => Flake>('food.ts', 'Food'))(new Vector(400, 300));
      for (let step = 0; step < 3000; step++) flake.update();
      const { y } = flake.position;
      return y > 505 ? { message: 'falls-through' } : y > 470 ? undefined : { message: y < 300 ? 'rises' : 'floats' };
    },
  },
  {
    id: 'falls',
    needsEarlier: true,
    run(attempt) {
      const { drops } = aMinuteOf(attempt);
      if (drops.length === 0) return { message: 'no-food' };
      if (drops.some(({ y }) => y > 30)) return { message: 'not-from-top' };
      const stray = drops.find(({ x }) => x < -5 || x > 805);
      if (stray) return { message: 'outside', values: { x: Math.round(stray.x) } };
      if (drops.length > 1800) return { message: 'floods', values: { count: drops.length } };
      return new Set(drops.map(({ x }) => x)).size > 1 ? undefined : { message: 'one-place' };
    },
  },
  {
    id: 'five',
    needsEarlier: true,
    run(attempt) {
      const { lying, lost } = aMinuteOf(attempt);
      const early = lost.find(({ y }) => y < 450);
      if (early) return { message: 'vanishes', values: { y: Math.round(early.y) } };
      const count = Math.max(...lying);
      return count > 5
        ? { message: 'piles-up', values: { count } }
        : count === 0 || (lost.length > 10 && lying.slice(1800).every((still) => still === 0))
          ? { message: 'swept-clean' }
          : undefined;
    },
  },
];
