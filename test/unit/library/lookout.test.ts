import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Fish } from '../../../src/library/index.ts';
import { aquariumOf, rowsOf, stepped } from './aquarium-of.ts';

/** Overriding `canSee` turns the aquarium's quicker test off. */
class Asked extends Fish {
  canSee(other) {
    return super.canSee(other);
  }
}

const after = (world, flock, species) => rowsOf(stepped(aquariumOf(world, [{ ...flock, species }]), 2).flocks[0]);

it('sees just what canSee does, also on the very rim of the view', () => {
  const place = fc.integer({ min: -2, max: 12 }).map((rank) => rank * 10);
  const speed = fc.integer({ min: -1, max: 1 });
  const flocks = fc.record({
    fish: fc.array(fc.tuple(place, place, speed, speed), { maxLength: 30, size: 'max' }),
    sight: fc.constantFrom(25, 45, 200),
    sightAngle: fc.constantFrom(0, 37, 90, 180, 270, 360),
  });
  fc.assert(
    fc.property(flocks, fc.constantFrom('wrap', 'open'), (flock, edges) => {
      const world = { width: 100, height: 100, edges };
      expect(after(world, flock, Fish)).toEqual(after(world, flock, Asked));
    }),
    { numRuns: 500 },
  );
});

it('asks an overridden canSee in a large school too, and gives every fish one turn', () => {
  const turns = [];
  class Blind extends Fish {
    canSee() {
      return false;
    }
    update(neighbours) {
      turns.push([this, neighbours.length]);
    }
  }
  stepped(aquariumOf({ edges: 'wrap' }, [{ count: 1500, species: Blind }]), 1);
  expect([turns.length, new Map(turns).size, Math.max(...turns.map(([, seen]) => seen))]).toEqual([1500, 1500, 0]);
});
