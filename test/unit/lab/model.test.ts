import { readFileSync } from 'node:fs';
import { signal } from '@preact/signals';
import { describe, expect, it } from 'vitest';
import { Camera } from '../../../src/lab/camera.ts';
import { resultRows, summarise, trialsOf } from '../../../src/lab/experiment/sweep.ts';
import { advance } from '../../../src/lab/model/advance.ts';
import {
  addFish,
  addFlock,
  addFood,
  firstMoment,
  removeFlock,
  setFlock,
  setWorld,
  TooManyFish,
} from '../../../src/lab/model/edits.ts';
import { findFish, fishOf, rowsOf, schoolCentre } from '../../../src/lab/model/moment.ts';
import { frameOf } from '../../../src/lab/model/trace.ts';
import { isSlow } from '../../../src/lab/playback.ts';
import { defaultSlot, readFragment } from '../../../src/lab/stored.ts';
import { traceOf } from '../../../src/runner/trace.ts';
import { libraryEngine } from '../../../src/settings/engine.ts';
import { withDefaults } from '../../../src/settings/format.ts';
import { readSettings } from '../../../src/settings/read.ts';
import { steeringOf } from '../../../src/stage/inspector/steering.ts';
import { toScreen, toWorld } from '../../../src/stage/viewport.ts';
import savedDefault from '../../data/lab-default-v1.json';

const sample = readSettings(readFileSync('test/data/settings-v1.json')).settings;
const tankOf = (world, ...flocks) => firstMoment(withDefaults({ world, flocks }));

function later(start, steps) {
  let moment = start;
  for (let step = 0; step < steps; step++) [moment] = advance(moment, 1, false).moments;
  return moment;
}

it('a link and a default from version 1 still open', () => {
  expect(readFragment(readFileSync('test/data/lab-link-v1.txt', 'utf8')).settings).toEqual(sample);
  expect(savedDefault.key).toBe(defaultSlot.key);
  expect(readSettings(defaultSlot.schema.parse(savedDefault.value)).settings).toEqual(sample);
});

describe('a run in the lab', () => {
  it('is the run of the command line, though it is rebuilt at every step', () => {
    const simulation = libraryEngine(sample);
    for (let step = 0; step < 400; step++) simulation.step();
    expect(simulation.statistics().count).toBeLessThan(40);
    expect(rowsOf(later(firstMoment(sample), 400))).toEqual(simulation.fish());
  });

  it('swims on when the count changes', () => {
    const moment = later(tankOf({}, { count: 10 }, { count: 3 }), 5);
    const [first, second] = rowsOf(moment);
    const more = setFlock(moment, 0, { count: 14 });
    expect([more.step, rowsOf(more)[0].length, rowsOf(more)[0].slice(0, 10)]).toEqual([5, 14, first]);
    expect(rowsOf(setFlock(more, 0, { count: 4 }))).toEqual([first.slice(0, 4), second]);
    expect(rowsOf(removeFlock(more, 0))).toEqual([second]);
  });

  it('has room for 5,000 fish and 12 flocks', () => {
    const full = tankOf({}, { count: 4990 }, { count: 10 });
    expect(() => setFlock(full, 1, { count: 11 })).toThrow(TooManyFish);
    expect(() => addFish(full, 'hunter', { x: 1, y: 1 }, 0)).toThrow('5,001');
    expect(() => addFlock(tankOf({}, ...Array(12).fill({ count: 0 })), 'prey')).toThrow('12 flocks');
  });

  it('keeps the speed limits in order', () => {
    const limitsAfter = (change) => setFlock(tankOf({}, { count: 1 }), 0, change).settings.flocks[0];
    expect(limitsAfter({ minSpeed: 5 })).toMatchObject({ minSpeed: 5, maxSpeed: 5 });
    expect(limitsAfter({ maxSpeed: 1 })).toMatchObject({ minSpeed: 1, maxSpeed: 1 });
  });

  it('brings the school home when open water gets its glass back', () => {
    const away = tankOf(
      { edges: 'open' },
      {
        fish: [
          [9000, -7000, 1, 0],
          [9020, -7000, 1, 0],
        ],
      },
    );
    expect(rowsOf(setWorld(away, { edges: 'turn' }))).toEqual([
      [
        [390, 250, 1, 0],
        [410, 250, 1, 0],
      ],
    ]);
  });

  it('has prey that finds food behind it, and hunters that leave it', () => {
    const flakesLeft = (role) =>
      later(addFood(tankOf({}, { role, fish: [[400, 200, 2, 0]] }), { x: 320, y: 200 }), 200).food.length;
    expect(flakesLeft('prey')).toBeLessThan(4);
    expect(flakesLeft('hunter')).toBe(8);
  });

  it('has fish that come to the pointer, or flee from it', () => {
    const start = tankOf({ edges: 'open' }, { fish: [[400, 250, 2, 0]] });
    const depth = (lure) => fishOf(later({ ...start, lure }, 10))[0].y;
    expect(depth({ kind: 'attract', x: 400, y: 300 })).toBeGreaterThan(255);
    expect(depth({ kind: 'scare', x: 400, y: 300 })).toBeLessThan(245);
    expect(depth({ kind: 'scare', x: 400, y: 3000 })).toBe(250);
  });
});

it.each(['turn', 'wrap'])('the inspector shows what each fish really does next, with %s edges', (edges) => {
  const start = setWorld(later(firstMoment(sample), 70), { edges });
  const moment = { ...addFood(start, { x: 100, y: 100 }), lure: { kind: 'attract', x: 500, y: 300 } };
  for (const { id, vx, vy } of fishOf(later(moment, 1))) {
    const trace = traceOf(frameOf(moment, id), id);
    expect(trace.position.x).toBeCloseTo(findFish(moment, id).x, 3);
    expect(trace.nextVelocity).toEqual({ x: expect.closeTo(vx, 5), y: expect.closeTo(vy, 5) });
    expect(steeringOf(trace).rest).toBeUndefined();
  }
});

describe('the camera', () => {
  const split = tankOf(
    { edges: 'open' },
    {
      fish: [
        [-9000, 0, 1, 0],
        [5000, 90, 1, 0],
        [5000, 110, 1, 0],
      ],
    },
  );

  it('centres the larger part of a split school, until it is dragged away', () => {
    const camera = new Camera(signal(split));
    const onScreen = () => toScreen(camera.viewport.value, schoolCentre(split));
    expect(schoolCentre(split)).toEqual({ x: 5000, y: 100 });
    expect(onScreen()).toEqual({ x: expect.closeTo(400), y: expect.closeTo(250) });
    camera.pan({ x: 30, y: -10 });
    expect(onScreen()).toEqual({ x: expect.closeTo(430), y: expect.closeTo(240) });
  });

  it('zooms about the pointer', () => {
    const camera = new Camera(signal(tankOf({})));
    const { x, y } = toWorld(camera.viewport.value, { x: 100, y: 50 });
    camera.zoomBy(3, { x: 100, y: 50 });
    expect(toWorld(camera.viewport.value, { x: 100, y: 50 })).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
  });
});

it('a slow tank is noticed, and slow motion is not', () => {
  expect([isSlow(15, 1), isSlow(15, 0.25)]).toEqual([true, false]);
});

describe('an experiment', () => {
  it('runs every value from every seed, and a whole number only once', () => {
    const trials = trialsOf(sample, { parameter: 'count', flock: 1, from: 2, to: 1, values: 5, seeds: 2, steps: 15 });
    expect(trials.map(({ settings: { seed, flocks } }) => [seed, flocks[1].count])).toEqual([
      [7, 1],
      [7, 2],
      [8, 1],
      [8, 2],
    ]);
  });

  it('reports the mean and the spread of the seeds', () => {
    const rest = { count: 9, meanSpeed: 2, speedDeviation: 0, meanDistance: 5, distanceDeviation: 1 };
    const results = [0.2, 0.4, 0.6].map((order, seed) => ({ value: 0.5, seed, order, ...rest }));
    expect(summarise(results, 'order')).toMatchObject([{ mean: expect.closeTo(0.4), deviation: expect.closeTo(0.2) }]);
    expect(resultRows('flee', results).join('\n')).toMatch(/^flee,seed,count,.*,order\n0.5,0,9,2,0,5,1,0.2\n/);
  });
});
