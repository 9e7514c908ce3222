import { inquiryFor } from '../../../src/desk/results/inquiry.ts';
import { findSlips } from '../../../src/feedback/slips.ts';
import { compile, compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../../src/sandbox/node-sandbox.ts';

const MAIN = `import { Aquarium, Flock, show } from 'schooling';
import { MyFish } from './my-fish';
const aquarium = new Aquarium({ width: 300, height: 200, edges: 'wrap' });
aquarium.add(new Flock({ species: MyFish, count: 12 }));
show(aquarium);`;

/** A program with a fish class. `members` starts on line 3 of my-fish.ts. */
export function withFish(members) {
  const fish = `import { Fish, Pen, slider, Vector } from 'schooling';\nexport class MyFish extends Fish {\n${members}\n}\n`;
  return { 'my-fish.ts': fish, 'main.ts': MAIN };
}

/** A program whose fish has this cohesion. `body` starts on line 4 of my-fish.ts. */
export const withRule = (body) => withFish(`  cohesion(neighbours: Fish[]): Vector {\n${body}\n  }`);

/** A program whose fish draws like this. `body` starts on line 4 of my-fish.ts. */
export const withDrawing = (body) => withFish(`  draw(p: Pen): void {\n${body}\n  }`);

export function start(files, { seed = 1, sliders = {}, isRehearsed = false } = {}) {
  const ask = startNodeSandbox();
  if (isRehearsed) ask({ kind: 'rehearse' });
  const first = ask({ kind: 'start', program: compileOrThrow(files, findSlips), seed, sliders, album: {} });
  return { first, step: (input = {}) => ask({ kind: 'step', count: 1, sliders, ...input }) };
}

/** Runs a few steps, and returns the first thing that the student would be told. */
export function problemIn(files, steps = 5) {
  const { fault } = compile(files);
  const answers = [];
  if (!fault) {
    const run = start(files);
    answers.push(run.first);
    while (answers.length < steps && !answers.at(-1).fault) answers.push(run.step());
  }
  // Most programs here have no use for a picture.
  const advice = answers.flatMap((answer) => answer.advice).filter(({ code }) => steps > 5 || code !== 'never-shown');
  const tank = { seed: 1, steps: [{ count: answers.length, sliders: {} }], fault: fault ?? answers.at(-1).fault };
  const inquiry = inquiryFor({ files: [] }, { files, sliders: {}, tank, advice });
  const found = inquiry && startNodeSandbox('node-investigator')({ ...inquiry, patience: Infinity });
  return found?.problem ?? found?.advice[0];
}

export const logsOf = ({ logs }) => logs.map(({ text }) => text);
