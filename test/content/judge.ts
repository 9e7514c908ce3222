import { hasTank } from '../../src/course/exercise.ts';
import { loadChecks, preview, settingsFor } from '../../src/course/programs.ts';
import { diagramFromCode } from '../../src/diagrams/from-code.ts';
import { findSlips } from '../../src/feedback/slips.ts';
import { compileOrThrow } from '../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../src/sandbox/node-sandbox.ts';

/** Presses Check on one version of an exercise, with the code that the page uses. */
export function judge(exercise, { files, sliders, order }) {
  const isCode = hasTank(exercise);
  const program = isCode ? compileOrThrow(files, findSlips) : {};
  const { results, fault, advice } = startNodeSandbox()({
    kind: 'check',
    program,
    checks: loadChecks(exercise.id),
    sliders: Object.keys(sliders).length > 0 ? settingsFor(sliders, preview(program, exercise.id).sliders) : {},
    words: exercise.text.words,
    answer: exercise.kind === 'diagram' ? diagramFromCode(Object.values(files)) : order,
  });
  return { results, fault, advice, failure: results.find(({ passed }) => !passed) };
}
