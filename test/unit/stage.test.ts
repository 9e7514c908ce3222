import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNumber, stepOf } from '../../src/runner/slider-numbers.ts';
import { EMPTY_LOG, withLines } from '../../src/stage/console-log.ts';
import { History, MOST_BYTES, MOST_FRAMES } from '../../src/stage/history.ts';
import { Pace } from '../../src/stage/pace.ts';
import { EMPTY_SERIES, lastStepOf, withValue } from '../../src/stage/series.ts';
import { StepClock } from '../../src/stage/step-clock.ts';

const CLASS_STEPS = 90 * 60 * 60;

it.each([30, 60, 144])('takes 60 steps a second at %i Hz', (rate) => {
  const clock = new StepClock();
  const steps = Array.from({ length: 10 * rate + 1 }, (_, frame) => clock.due((frame * 1000) / rate));
  expect(steps.reduce((a, b) => a + b)).toBe(601);
});

it('does not burst after a minute in a hidden tab', () => {
  const clock = new StepClock();
  expect([0, 60_000, 60_017].map((now) => clock.due(now))).toEqual([1, 4, 1]);
});

describe('the pace of a tank', () => {
  /** The steps that are taken at each of these times. */
  const stepsAt = (pace, times) =>
    times.map((now) => {
      pace.tick(now, false);
      return pace.take();
    });
  const every = (gap, count, from = 0) => Array.from({ length: count }, (_, index) => from + gap * index);

  it('catches up after a slow picture, unless each step would have to be painted', () => {
    const [plain, withTrails] = [new Pace(), Object.assign(new Pace(), { paintingMs: 20 })];
    expect(stepsAt(plain, every(100, 4))).toEqual([1, 6, 6, 6]);
    expect(stepsAt(withTrails, every(100, 4))).toEqual([1, 1, 1, 1]);
  });

  it('keeps up with light trails on a slow screen', () => {
    expect(stepsAt(Object.assign(new Pace(), { paintingMs: 1 }), every(100, 4))).toEqual([1, 6, 6, 6]);
  });

  it('asks again for steps that were not taken in time, but runs up no great debt', () => {
    const pace = new Pace();
    pace.giveBack(3);
    expect(stepsAt(pace, [0])).toEqual([4]);
    pace.giveBack(500);
    expect(pace.take()).toBe(12);
  });

  it('wants answers sooner from the sandbox when the page has time to paint them', () => {
    const pace = new Pace();
    stepsAt(pace, every(45, 5));
    expect(pace.withinMs).toBe(90);
    stepsAt(pace, every(16, 30, 60_000));
    expect(pace.withinMs).toBe(32);
  });
});

it('keeps at least ten seconds of a whole class, and no more than its bound', () => {
  const history = new History();
  const data = new Float32Array(20_000);
  for (let step = 0; step < CLASS_STEPS; step++) history.add({ step, drawing: data, trace: data, words: [] });
  expect(history.at(CLASS_STEPS - 601).step).toBe(CLASS_STEPS - 601);
  expect(history.at(0).step).toBe(CLASS_STEPS - MOST_FRAMES);
});

it('keeps fewer frames when they are huge', () => {
  const history = new History();
  const data = new Float32Array(2 ** 20);
  for (let step = 0; step < 100; step++) history.add({ step, drawing: data, trace: data, words: [] });
  expect(history.last.step - history.first.step + 1).toBe(MOST_BYTES / (2 * data.byteLength));
});

it('plots a whole class in a bounded number of points, each at its own step', () => {
  let series = EMPTY_SERIES;
  for (let step = 0; step < CLASS_STEPS; step++) series = withValue(series, step, step);
  expect(series.values.length).toBeLessThanOrEqual(400);
  expect(series.values).toEqual(series.values.map((_, index) => index * series.every));
  expect(CLASS_STEPS - lastStepOf(series)).toBeLessThanOrEqual(series.every);
});

it('folds repeated lines, and loses count of none', () => {
  expect(withLines(EMPTY_LOG, [{ text: 'a' }, { text: 'a' }], 3)).toEqual({
    lines: [{ text: 'a', times: 2 }],
    dropped: 3,
  });
  const many = withLines(
    EMPTY_LOG,
    Array.from({ length: 150 }, (_, line) => ({ text: `${line}` })),
    0,
  );
  expect([many.lines.length, many.dropped]).toEqual([100, 50]);
});

it('reads any number, with a point or a comma', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(parseNumber(` ${String(value).replace('.', ',')} `)).toBe(value === 0 ? 0 : value);
    }),
  );
  expect(['', 'a', '1,2,3', '0x10', '1e999'].map(parseNumber)).toEqual(Array(5).fill(undefined));
});

it.each([
  [0, 0.05, 0.01, 0.0005],
  [0, 0.02, 0.002, 0.0002],
  [0, 3, 2, 0.02],
  [1, 49, 49, 1],
])('steps a slider from %d to %d starting at %d by %d', (min, max, start, step) => {
  expect(stepOf({ min, max, start })).toBe(step);
});
