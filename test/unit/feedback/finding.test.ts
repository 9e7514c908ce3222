import { expect, it } from 'vitest';
import { judge, startExperts } from '../../../src/cli/judge/judge.ts';
import { saidFor } from '../../../src/cli/judge/said.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { applyEdits } from '../../../src/feedback/problem.ts';
import { judge as check } from '../../content/judge.ts';
import { FINDINGS } from './findings.ts';

const experts = startExperts();

function withSlip(id, changes) {
  const { solution, start } = loadExercise(id);
  const [name, right] = Object.entries(solution.files).find(
    ([file, text]) => text !== start.files[file] && text.includes(changes[0]),
  );
  let wrong = right;
  for (let at = 0; at < changes.length; at += 2) {
    expect(wrong).toContain(changes[at]);
    wrong = wrong.replace(changes[at], changes[at + 1]);
  }
  return { name, files: { ...solution.files, [name]: wrong } };
}

it.each(FINDINGS)('%s, in %s', async (code, id, ...changes) => {
  const { name, files } = withSlip(id, changes);
  const judgement = await judge({ id, files, sliders: {} }, Infinity, experts);
  const told = judgement.found.finding ?? judgement.found.problem;
  expect(told).toMatchObject({ code, place: { file: name } });
  expect(saidFor(judgement)).not.toMatch(/\{\w+\}|(?<!= )undefined`? is/);
  if (!told.mend) return;
  const mended = { ...files, [name]: applyEdits(told.mend.source, told.mend.edits) };
  expect(check(loadExercise(id), { files: mended, sliders: {} })).toMatchObject({
    failure: undefined,
    fault: undefined,
  });
});

it('puts a forgotten step after the loop, where the solution has it, though it would also work inside', async () => {
  const source = loadExercise('cohesion').solution.files['cohesion.ts'].replace('.minus(this.position)', '');
  const files = { 'cohesion.ts': source.replaceAll('centre', 'mean') };
  const { finding } = (await judge({ id: 'cohesion', files, sliders: {} }, Infinity, experts)).found;
  expect(finding.code).toBe('step-subtract');
  expect(source.split('\n')[finding.place.line - 1]).toContain('centre');
});

it('does not ask for a change to a locked call, when the method has one parameter too many', async () => {
  const { files } = withSlip('vector-limited', [
    'limited(max',
    'limited(v: Vector, max',
    'this.length() <',
    'v.length() <',
  ]);
  const { problem } = (await judge({ id: 'vector-limited', files, sliders: {} }, Infinity, experts)).found;
  expect(problem).toMatchObject({ code: 'missing-argument', values: { name: 'max', isHandedOut: 'yes' } });
});
