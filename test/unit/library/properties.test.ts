import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NeighbourGrid, Random, statistics, Vector } from '../../../src/library/index.ts';
import { aquariumOf, rowsOf, stepped } from './aquarium-of.ts';

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const vector = fc.tuple(between(-500, 500), between(-500, 500)).map(([x, y]) => new Vector(x, y));

// Places come from a seed, so that no fish sits exactly on the rim of a zone, where rounding decides.
const school = fc.tuple(fc.nat(), fc.integer({ min: 0, max: 25 })).map(([seed, count]) => {
  const random = new Random(seed);
  const ranges = [
    [0, 200],
    [0, 150],
    [-3, 3],
    [-3, 3],
  ];
  return Array.from({ length: count }, () => ranges.map(([min, max]) => random.between(min, max)));
});
const parameters = fc.record({
  sight: between(1, 150),
  sightAngle: between(10, 360),
  maxNeighbours: fc.option(fc.integer({ min: 1, max: 6 })),
  separationRadius: between(0, 50),
  separationMode: fc.constantFrom('sum', 'mean', 'inverse'),
  maxTurn: between(1, 180),
});

function after(world, flock, fish) {
  const prey = { ...flock, fish: fish.filter((_, index) => index % 5 !== 4) };
  const hunters = { role: 'hunter', fish: fish.filter((_, index) => index % 5 === 4) };
  return stepped(aquariumOf(world, [prey, hunters]), 3).flocks.flatMap(rowsOf);
}

function expectSame(actual, expected) {
  expect(actual.flat()).toEqual(expected.flat().map((value) => expect.closeTo(value, 6)));
}

describe('the same motion', () => {
  const holdsUnder = (world, changes) =>
    fc.assert(
      fc.property(school, parameters, changes, (fish, flock, change) => {
        expectSame(after(world, flock, fish.map(change)), after(world, flock, fish).map(change));
      }),
    );
  const tank = { width: 200, height: 150, margin: 30 };

  it('shifted', () => {
    holdsUnder(
      { edges: 'open' },
      vector.map((by) => ([x, y, vx, vy]) => [x + by.x, y + by.y, vx, vy]),
    );
  });

  it('shifted round a wrapping tank', () => {
    const shift =
      (by) =>
      ([x, y, vx, vy]) => [(x + by.x + 600) % 200, (y + by.y + 600) % 150, vx, vy];
    holdsUnder({ ...tank, edges: 'wrap' }, vector.map(shift));
  });

  it('rotated', () => {
    const rotate = (angle) => (row) =>
      [new Vector(row[0], row[1]), new Vector(row[2], row[3])].flatMap((v) => Object.values(v.rotated(angle)));
    holdsUnder({ edges: 'open' }, between(0, 7).map(rotate));
  });

  it.each(['open', 'turn', 'bounce', 'wrap'])('mirrored, with %s edges', (edges) => {
    holdsUnder(
      { ...tank, edges },
      fc.constant(([x, y, vx, vy]) => [200 - x, y, -vx, vy]),
    );
  });

  it.each(['turn', 'wrap'])('reordered, with %s edges', (edges) => {
    const shuffled = school.chain((fish) =>
      fc.tuple(fc.constant(fish), fc.shuffledSubarray([...fish.keys()], { minLength: fish.length })),
    );
    fc.assert(
      fc.property(shuffled, parameters, ([fish, indices], flock) => {
        const run = (rows) => rowsOf(stepped(aquariumOf({ ...tank, edges }, [{ ...flock, fish: rows }]), 3).flocks[0]);
        const reorder = (rows) => indices.map((index) => rows[index]);
        expectSame(run(reorder(fish)), reorder(run(fish)));
      }),
    );
  });
});

it('stays finite and within the speed limits, with fish piled up or at rest', () => {
  const few = fc.constantFrom(0, 1, 100);
  const piled = fc.array(fc.tuple(few, few, few, few), { maxLength: 6 });
  fc.assert(
    fc.property(piled, parameters, fc.constantFrom('turn', 'wrap', 'bounce', 'open'), (fish, flock, edges) => {
      const aquarium = stepped(aquariumOf({ edges }, [{ ...flock, fish }]), 5);
      const numbers = [...rowsOf(aquarium.flocks[0]).flat(), ...Object.values(statistics(aquarium))];
      expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
      for (const { velocity } of aquarium.fish) expect(Math.abs(velocity.length() - 2.5)).toBeLessThan(1 + 1e-9);
    }),
  );
});

it('finds the same neighbours by grid as by all pairs', () => {
  const radius = fc.oneof(between(0, 900), fc.constant(Infinity));
  const places = fc.array(
    fc.oneof(
      vector,
      vector.map((v) => v.times(1e4)),
    ),
    { maxLength: 80, size: 'max' },
  );
  const size = fc.record({ width: between(1, 900), height: between(1, 900) });
  fc.assert(
    fc.property(places, vector, between(0, 200), radius, size, fc.boolean(), (all, from, cell, reach, tank, wraps) => {
      const things = all.map((position, id) => ({ position, id }));
      const world = aquariumOf({ ...tank, edges: wraps ? 'wrap' : 'open' }, []);
      const byGrid = new NeighbourGrid(things, cell, wraps ? tank : undefined).near(from, reach);
      const byPairs = things.filter(({ position }) => world.offset(from, position).length() < reach);
      expect(byGrid.sort((a, b) => a.id - b.id)).toEqual(byPairs);
    }),
    { numRuns: 1000 },
  );
});

describe('Vector', () => {
  it('undoes plus with minus, and times with dividedBy', () => {
    fc.assert(
      fc.property(vector, vector, between(1, 9), (a, b, factor) => {
        expect(a.plus(b).minus(b).equals(a)).toBe(true);
        expect(a.times(factor).dividedBy(factor).equals(a)).toBe(true);
        expect(a.distanceTo(b)).toBeCloseTo(b.minus(a).length(), 9);
      }),
    );
  });

  it('points like the other after turning by angleTo', () => {
    fc.assert(
      fc.property(vector, vector, (a, b) => {
        fc.pre(a.length() > 0 && b.length() > 0);
        expect(a.rotated(a.angleTo(b)).normalized().equals(b.normalized())).toBe(true);
        expect(Vector.fromAngle(a.heading(), a.length()).equals(a)).toBe(true);
        expect(a.dot(b)).toBeCloseTo(a.length() * b.length() * Math.cos(a.angleTo(b)), 6);
      }),
    );
  });

  it('is never longer than its limit', () => {
    fc.assert(
      fc.property(vector, between(0, 600), (a, max) => {
        expect(a.limited(max).length()).toBeCloseTo(Math.min(a.length(), max), 9);
      }),
    );
  });

  it('has no direction when zero, whatever the sign of the zero', () => {
    const zero = Vector.zero.times(-1);
    expect([zero.heading(), zero.angleTo(new Vector(1, 1)), zero.normalized().length()]).toEqual([0, 0, 0]);
  });
});
