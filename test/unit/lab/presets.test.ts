import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../src/lab/experiment/trial.ts';
import { changeFlock } from '../../../src/lab/model/settings-edits.ts';
import { loadPresets } from '../../../src/lab/presets.ts';
import { libraryEngine } from '../../../src/settings/engine.ts';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const seeded = (settings, seeds = 3) => Array.from({ length: seeds }, (_, index) => ({ ...settings, seed: index + 1 }));
/** Each seed's statistics over steps 600 to 900. */
const outcomes = (settings, seeds) => seeded(settings, seeds).map((one) => runTrial(one, 900));
const orders = (settings, seeds) => outcomes(settings, seeds).map(({ order }) => order);

function after(steps, settings) {
  const simulation = libraryEngine(settings);
  for (let step = 0; step < steps; step++) simulation.step();
  return simulation;
}

/** 1 when every fish circles the centre the same way round. */
function rotation(rows) {
  const [cx, cy] = [0, 1].map((axis) => mean(rows.map((row) => row[axis])));
  return Math.abs(
    mean(
      rows.map(([x, y, vx, vy]) => ((x - cx) * vy - (y - cy) * vx) / Math.hypot(x - cx, y - cy) / Math.hypot(vx, vy)),
    ),
  );
}

const CLAIMS = {
  school: (settings) => expect(mean(orders(settings))).toBeGreaterThan(0.6),
  swarm(settings) {
    for (const { order, meanDistance } of outcomes(settings)) {
      expect(order).toBeLessThan(0.16);
      expect(meanDistance).toBeLessThan(120);
    }
  },
  mill(settings) {
    const rotations = seeded(settings, 7).map((one) => rotation(after(900, one).fish()[0]));
    expect(rotations.filter((value) => value > 0.65).length).toBeGreaterThanOrEqual(5);
  },
  'textbook-rules'(settings) {
    expect(Math.min(...orders(settings))).toBeGreaterThan(0.88);
    expect(Math.max(...orders(changeFlock(settings, 0, { separation: 1 })))).toBeLessThan(0.16);
  },
  'birds-and-predators'(settings) {
    const [hunted, calm] = [settings, changeFlock(settings, 1, { count: 0 })].map((one) => outcomes(one));
    for (const [seed, { meanSpeed, speedDeviation }] of hunted.entries()) {
      expect(meanSpeed).toBeGreaterThan(calm[seed].meanSpeed + 0.1);
      expect(speedDeviation).toBeGreaterThan(calm[seed].speedDeviation * 1.3);
    }
  },
  hunters(settings) {
    const left = (one, seeds) => mean(seeded(one, seeds).map((run) => after(900, run).statistics().count));
    expect(left(settings, 8)).toSatisfy((count) => count > 25 && count < 85);
    expect(left(changeFlock(settings, 0, { flee: 0.05 }), 2)).toBeGreaterThan(90);
  },
  'open-sea': (settings) =>
    expect(orders(settings, 5).filter((order) => order > 0.97).length).toBeGreaterThanOrEqual(3),
  'empty-tank'(settings) {
    expect(after(5, settings).statistics().count).toBe(0);
    expect(mean(orders(changeFlock(settings, 0, { count: 50 })))).toBeGreaterThan(0.75);
  },
};

describe('a preset does what it says', () => {
  // A new preset fails here until it has a claim.
  it.each(loadPresets())('$name: $watch', ({ id, settings }) => void CLAIMS[id](settings));
});
