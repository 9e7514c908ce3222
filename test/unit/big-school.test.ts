import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Camera } from '../../src/big-school/camera.ts';
import { engines } from '../../src/big-school/engine/engines.ts';
import { countThatFits, USUAL_RULES } from '../../src/big-school/plan.ts';
import { mostFish, RUNNERS, runHeats } from '../../src/big-school/race/heats.ts';
import { scatteredSchool, stepByAllPairs } from '../../src/big-school/race/runners.ts';
import { lengthOfList, placeOfHunter } from '../../src/big-school/snapshot.ts';
import { shortest } from '../../src/library/wrapping.ts';
import { PaceMeter } from '../../src/stage/pace-meter.ts';
import { rowsOf } from './library/aquarium-of.ts';

const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));

it.each([
  ['kernel', 1, 0.2, 100_000],
  ['kernel', 1, 20, 5000],
  ['kernel', 0, 0, 200_000],
  ['kernel', 9000, 1, 200],
  ['library', 0.1, 0.1, 10_000],
])('gives the %s, at %d ms to step 10,000 fish and %d ms to draw them, %d fish', (engine, stepMs, drawMs, count) => {
  expect(countThatFits(engine, { count: 10_000, stepMs, drawMs })).toBe(count);
});

it('shows the same sea whichever engine runs it, with the sliders and the pointer', () => {
  const plan = { count: 500, hunters: 3, shape: 1.6, seed: 2 };
  const [fast, library] = ['kernel', 'library'].map((name) => {
    const engine = engines[name]({ ...plan, engine: name });
    const fish = new Float32Array(lengthOfList(503));
    engine.steer({ ...USUAL_RULES, cohesion: 0.02 }, { x: 300, y: 200, reach: 200, push: 2 });
    engine.update();
    engine.writeFish(fish);
    const numbers = fish.subarray(4 * 503);
    const herring = [...Array(500).keys()].sort((a, b) => numbers[a] - numbers[b]);
    const hunters = [0, 1, 2].map((number) => placeOfHunter({ fish, herring: 500, hunters: 3 }, number));
    return [...herring.flatMap((at) => [...fish.subarray(4 * at, 4 * at + 4)]), ...hunters.flatMap(Object.values)];
  });
  expect(fast).toEqual(closeTo(library, 2));
});

it('zooms about the pointer, and never shows more than the sea', () => {
  const pixel = fc.record({ x: fc.nat(800), y: fc.nat(500) });
  const factors = fc.array(fc.constantFrom(0.1, 0.7, 1.6, 30));
  fc.assert(
    fc.property(pixel, factors, (about, zooms) => {
      const camera = Object.assign(new Camera(), {
        sea: { width: 4000, height: 3000 },
        box: { width: 800, height: 500 },
      });
      const before = camera.toSea(about);
      for (const factor of zooms) camera.zoomBy(factor, about);
      const after = camera.toSea(about);
      expect([shortest(after.x - before.x, 4000), shortest(after.y - before.y, 3000)]).toEqual(closeTo([0, 0], 6));
      expect(800 / camera.scale).toBeLessThanOrEqual(4000);
    }),
  );
});

it('reads the mean time of a step, and the steps a second', () => {
  const meter = new PaceMeter(600);
  meter.read(1000);
  meter.count(10, 2);
  meter.count(30, 4);
  expect([meter.read(1100), meter.read(2000)]).toEqual([undefined, { stepMs: 3.5, stepsASecond: 40 }]);
  expect(meter.read(3000)).toEqual({ stepMs: 0, stepsASecond: 0 });
});

describe('the race', () => {
  it('gives all pairs the same step to take as the grid', () => {
    const [byPairs, byGrid] = [stepByAllPairs, (school) => school.update()].map((step) => {
      const school = scatteredSchool(300);
      Object.assign(school.flocks[0], USUAL_RULES);
      step(school);
      return rowsOf(school.flocks[0]).flat();
    });
    expect(byPairs).toEqual(closeTo(byGrid, 9));
  });

  it('works out a heat that would take too long, and how many fish each runner can move', async () => {
    const asked = [];
    const time = async (runner, count) => {
      asked.push(`${runner} ${count}`);
      return { pairs: count ** 2 / 60_000, grid: count / 600, kernel: count / 12_000 }[runner];
    };
    const heats = await Array.fromAsync(runHeats(RUNNERS, time));
    expect(heats.filter(({ isEstimate }) => isEstimate)).toEqual([
      { runner: 'pairs', count: 100_000, milliseconds: expect.closeTo(1e10 / 60_000), isEstimate: true },
    ]);
    expect(asked).not.toContain('pairs 100000');
    expect(RUNNERS.map((runner) => mostFish(runner, heats))).toEqual(closeTo([1000, 10_000, 200_000]));
  });
});
