import { judge } from '../../../src/cli/judge/judge.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { walkFor } from '../../../src/desk/results/inquiry.ts';
import { files as libraryFiles } from '../../../src/desk/stepper/library-code.ts';
import { entryOfCall } from '../../../src/desk/stepper/moves.ts';
import { narrate } from '../../../src/desk/stepper/narration.ts';
import { fill } from '../../../src/i18n/template.ts';
import { compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { walk as walkSchema } from '../../../src/runner/walk/walk.ts';
import { startNodeSandbox } from '../../../src/sandbox/node-sandbox.ts';

function walked(request) {
  const walk = walkSchema.parse(startNodeSandbox('node-investigator')(request).walk);
  const said = walk.steps.map((_, at) =>
    narrate(walk, at, request)
      .map(({ text, values }) => fill(text, values))
      .join(' '),
  );
  return { ...walk, said, request };
}

/** Steps into the library's method at a step, as the button does. `index` is where that lands. */
export function walkInto({ request, steps }, at) {
  const calls = [...(request.opened?.calls ?? []), steps[at].library];
  const walk = walked({ ...request, opened: { files: libraryFiles, calls } });
  return { ...walk, index: entryOfCall(steps, at, walk.steps) };
}

/** Runs a tank as the page does, and steps through its fault, its start, or the fish that `choose` picks in the last frame. */
export function walkOfTank(files, steps = 1, choose = undefined) {
  const ask = startNodeSandbox();
  let [answer, count] = [ask({ kind: 'start', program: compileOrThrow(files), seed: 1, sliders: {} }), 1];
  for (; count < steps && !answer.fault; count++) answer = ask({ kind: 'step', count: 1, sliders: {} });
  const tank = { seed: 1, steps: [{ count, sliders: {} }], fault: answer.fault };
  const frame = answer.frames.at(-1);
  const fish = choose && { id: choose(frame).id, step: frame.step };
  return { ...walked(walkFor({ files: [] }, { files, sliders: {}, tank }, fish)), frame, fish };
}

export const walkOf = (source) => walkOfTank({ 'main.ts': source });

/** Steps through the check that an exercise's solution fails, with one text in it replaced. */
export async function walkOfSlip(id, right, wrong, marked = undefined) {
  const { solution, focus } = loadExercise(id);
  const files = { ...solution.files, [focus]: solution.files[focus].replace(right, wrong) };
  const { data, results } = await judge({ id, files, sliders: {} }, 0);
  const failure = results.find(({ passed }) => !passed);
  return {
    ...walked({ ...walkFor(data, { files, sliders: {}, tank: { seed: 1, steps: [] }, failure }), marked }),
    failure,
  };
}
