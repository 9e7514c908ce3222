import { expect, it } from 'vitest';
import { loadExercise } from '../../src/course/exercise.ts';
import { loadSketch } from '../../src/course/programs.ts';
import { compileOrThrow } from '../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../src/sandbox/node-sandbox.ts';

// What module 10 says that its tanks will show, read from the text that they draw.

function meanReadings(program, sliders, read) {
  const ask = startNodeSandbox();
  const rows = [];
  let answer = ask({ kind: 'start', program, seed: 1, sliders });
  while (answer.frames.at(-1).step < 1500) {
    answer = ask({ kind: 'step', count: 60, sliders });
    rows.push(...answer.frames.filter(({ step }) => step >= 300 && step < 1500).map(read));
  }
  return rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0) / rows.length);
}

it('a hunter raises the mean speed a little and its deviation a lot, spreads the school and lowers its order', () => {
  const read = ({ words, order }) => [
    ...words.flatMap((word) => /(\S+) ± (\S+)/.exec(word)?.slice(1).map(Number) ?? []),
    order,
  ];
  const [calm, hunted] = [0, 1].map((value) =>
    meanReadings(loadSketch('send-in-a-hunter'), { Hunters: { value, start: 0 } }, read),
  );
  const [speed, speedDeviation, distance, distanceDeviation, order] = hunted.map((value, index) => value / calm[index]);
  expect(speed).toSatisfy((ratio) => ratio > 1.03 && ratio < 1.2);
  expect(Math.min(speedDeviation, distance, distanceDeviation)).toBeGreaterThan(1.5);
  expect(order).toBeLessThan(0.8);
});

it('only the mill scores high in the tank of spot-the-mill', () => {
  // Equal texts are stored once, so a score that is missing is the school's over again.
  const read = ({ words }) => ['mill', 'school', 'swarm'].map((name) => Number(words[words.indexOf(name) + 1]) || 0);
  const [mill, ...others] = meanReadings(compileOrThrow(loadExercise('spot-the-mill').solution.files), {}, read);
  expect(mill).toBeGreaterThan(0.7);
  expect(Math.max(...others)).toBeLessThan(0.35);
});
