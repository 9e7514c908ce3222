import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fastStepper, Kernel } from '../../../src/kernel/kernel.ts';
import { stirredBy } from '../../../src/kernel/pointer.ts';
import { Fish, Food, Obstacle, Random, statistics, Vector } from '../../../src/library/index.ts';
import cases from '../../data/steps.json';
import { aquariumOf, rowsOf, stepped } from '../library/aquarium-of.ts';

/** A 32-bit number near 500 is exact to 3e-5, and a step adds up many of them. */
const TOLERANCE = 2e-3;

function fastStepped(aquarium, steps) {
  fastStepper(aquarium)(steps);
  return aquarium;
}

function expectClose(actual, expected) {
  expect(actual.map((flock) => flock.length)).toEqual(expected.map((flock) => flock.length));
  const wanted = expected.flat(2);
  const errors = actual.flat(2).map((value, index) => Math.abs(value - wanted[index]));
  expect(Math.max(0, ...errors)).toBeLessThan(TOLERANCE);
}

function expectSameSteps(world, flocks, steps) {
  const [fast, library] = [fastStepped, stepped].map((step) => step(aquariumOf(world, flocks), steps));
  expectClose(fast.flocks.map(rowsOf), library.flocks.map(rowsOf));
}

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const sometimes = (usual, ...extremes) =>
  fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: fc.constantFrom(...extremes), weight: 1 });

// Places come from a seed, so that no fish sits on the rim of a zone, where rounding decides. Some start outside.
function scattered(seed, count) {
  const random = new Random(seed);
  const any = (min, max) => Math.fround(random.between(min, max));
  return Array.from({ length: count }, () => [any(-20, 420), any(-20, 320), any(-3, 3), any(-3, 3)]);
}

const worlds = fc.record({
  width: sometimes(between(300, 400), 40),
  height: sometimes(between(200, 300), 30),
  edges: fc.constantFrom('turn', 'bounce', 'wrap', 'open'),
  margin: between(0, 200),
  edgeTurn: between(0, 2),
  timeStep: between(0.1, 2),
  current: fc.tuple(between(-2, 2), between(-2, 2)),
});
const flocks = fc
  .array(
    fc.record({
      role: fc.constantFrom('prey', 'prey', 'hunter'),
      start: fc.tuple(fc.nat(), sometimes(fc.nat(90), 0, 1)),
      sight: sometimes(between(5, 220), 0, Infinity),
      sightAngle: sometimes(between(5, 360), 180, 360),
      maxNeighbours: sometimes(fc.constant(null), 0, 1, 3, 7, 1000),
      separationRadius: between(0, 60),
      separationMode: fc.constantFrom('sum', 'mean', 'inverse'),
      separation: between(0, 0.2),
      alignment: between(0, 0.5),
      cohesion: between(0, 0.02),
      flee: between(0, 0.1),
      chase: between(0, 0.05),
      minSpeed: between(0, 3),
      maxSpeed: between(1, 6),
      maxTurn: sometimes(between(0, 180), 0, 90, 180),
      catchRadius: sometimes(fc.constant(0), 5, 15),
    }),
    { minLength: 1, maxLength: 4 },
  )
  .map((all) =>
    all.map(({ start: [seed, count], ...flock }, index) => ({ ...flock, fish: scattered(seed + 1e4 * index, count) })),
  );

describe('the reference cases', () => {
  it.each(cases)('$name', ({ settings, steps, expected }) => {
    const aquarium = fastStepped(aquariumOf(settings.world, settings.flocks), steps);
    expectClose(aquarium.flocks.map(rowsOf), expected.fish);
    expectClose(
      [[Object.values(statistics(aquarium))]],
      [[Object.keys(statistics(aquarium)).map((name) => expected.statistics[name])]],
    );
  });
});

it('takes the same step as the library, whatever the settings', () => {
  fc.assert(
    fc.property(worlds, flocks, (world, all) => expectSameSteps(world, all, 1)),
    { numRuns: 400 },
  );
});

it.each(['turn', 'bounce', 'wrap', 'open'])('agrees on 3,000 fish in many cells, with %s edges', (edges) => {
  const hunters = { role: 'hunter', count: 12, sight: 150, catchRadius: 12 };
  expectSameSteps({ width: 1300, height: 900, edges }, [{ count: 3000, sight: 40 }, hunters], 1);
});

it('agrees on fish in ranks, where neighbours lie exactly on the rim of the view', () => {
  const fish = Array.from({ length: 36 }, (_, n) => [100 + 10 * (n % 6), 100 + 10 * Math.floor(n / 6), 2, 0]);
  for (const sightAngle of [0, 90, 180, 270, 360]) expectSameSteps({}, [{ fish, sightAngle, sight: 25 }], 1);
});

it('stirs prey with the pointer as a library fish would be', () => {
  const stirs = fc.record({ x: between(0, 400), y: between(0, 300), reach: between(1, 300), push: between(-2, 2) });
  fc.assert(
    fc.property(worlds, flocks, stirs, (world, all, stir) => {
      const species = stirredBy(() => stir);
      const library = aquariumOf(
        world,
        all.map((flock) => ({ ...flock, species })),
      );
      const kernel = new Kernel(aquariumOf(world, all));
      kernel.point(stir);
      kernel.update();
      const rows = all.map((_, flock) => {
        const { x, y, vx, vy, id } = kernel.fishOf(flock);
        return [...id.keys()].sort((a, b) => id[a] - id[b]).map((at) => [x[at], y[at], vx[at], vy[at]]);
      });
      expectClose(rows, stepped(library, 1).flocks.map(rowsOf));
    }),
  );
});

it('follows numbers that change between steps', () => {
  const [fast, library] = [0, 1].map(() => aquariumOf({}, [{ count: 200, sight: 10 }]));
  const kernel = new Kernel(fast);
  for (const { flocks } of [fast, library]) Object.assign(flocks[0], { sight: 140, cohesion: 0.02 });
  kernel.tune(fast);
  kernel.update();
  const { vx, id } = kernel.fishOf(0);
  const { fish } = stepped(library, 1);
  expectClose([[...vx]], [[...id].map((number) => fish[number].velocity.x)]);
});

it('stays finite with fish piled up or at rest', () => {
  const few = fc.constantFrom(0, 1, 100);
  fc.assert(
    fc.property(worlds, flocks, fc.array(fc.tuple(few, few, few, few)), (world, all, fish) => {
      const piled = all.map((flock) => ({ ...flock, fish }));
      const numbers = fastStepped(aquariumOf(world, piled), 20).flocks.flatMap(rowsOf).flat();
      expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    }),
  );
});

it('takes no more memory as it runs, and loses no fish but those that are caught', () => {
  const kernel = new Kernel(
    aquariumOf({ edges: 'open' }, [{ count: 2000 }, { role: 'hunter', count: 5, catchRadius: 4 }]),
  );
  const before = kernel.bytes;
  for (let step = 0; step < 1000; step++) kernel.update();
  const { id } = kernel.fishOf(0);
  expect(kernel.bytes).toBe(before);
  expect(id.length).toSatisfy((count) => count > 500 && count < 2000);
  expect(new Set(id).size).toBe(id.length);
});

it('gives the same run in one stretch as in many', () => {
  const [once, often] = [0, 1].map(() => aquariumOf({}, [{}, { role: 'hunter', count: 2, catchRadius: 8 }]));
  const step = fastStepper(often);
  for (let stretch = 0; stretch < 10; stretch++) step(20);
  expect(often.flocks.map(rowsOf)).toEqual(fastStepped(once, 200).flocks.map(rowsOf));
  expect(often.steps).toBe(200);
});

it.each([
  ['obstacles', new Obstacle(Vector.zero)],
  ['food', new Food(Vector.zero)],
  ['species', new (class Cod extends Fish {})(Vector.zero)],
])('refuses %s by name', (setting, thing) => {
  const aquarium = aquariumOf({}, [{}]);
  aquarium.add(thing);
  expect(() => new Kernel(aquarium)).toThrow(`"${setting}"`);
});
