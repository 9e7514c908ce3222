import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readAnswers } from '../../../src/course/answer-file.ts';
import { listExercises } from '../../../src/course/contents.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { prepareCode } from '../../../src/desk/exercise/prepare.ts';
import { isReadyMade, READY_MADE } from '../../../src/desk/exercise/ready-made.ts';
import { withMissingParts } from '../../../src/desk/files/missing-parts.ts';

const project = listExercises()
  .map(({ id }) => loadExercise(id))
  .filter(({ kind }) => kind === 'project');
const steps = await Promise.all(project.map(prepareCode));
const readyMadeSteps = (files) => steps.filter((step) => isReadyMade(step, files, steps)).map(({ id }) => id);
const idsUpTo = (count) => project.slice(0, count).map(({ id }) => id);
const changed = (files, from, to) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll(from, to)]));

it.each(project.map(({ id, solution }, at) => [id, solution.files, at]))(
  'knows the course’s aquarium as of %s',
  (_id, files, at) => {
    for (const taken of [
      files,
      changed(files, 'everyone', 'others'),
      changed(files, "'darkorange'", "'pink'"),
      changed(files, '  ', '\t'),
    ])
      expect(readyMadeSteps(taken)).toEqual(idsUpTo(at + 1));
  },
);

it('counts a student’s own step on top of the course’s earlier ones', () => {
  const answers = readAnswers(readFileSync('test/data/answers.txt', 'utf8'));
  const own = answers.filter(({ id, label }) => label === 'right' && idsUpTo(Infinity).includes(id));
  expect(own.length).toBeGreaterThan(4);
  for (const { id, name, files } of own)
    expect(readyMadeSteps({ ...loadExercise(id).start.files, ...files }), name).not.toContain(id);
});

it('does not count a method that was added with a click, and counts the others', async () => {
  const own = loadExercise('vector-minus').solution.files;
  const { files } = withMissingParts(own, loadExercise('vector-times').solution.files, () => true, READY_MADE);
  const verdicts = [];
  for (const id of ['vector-minus', 'vector-times', 'vector-length'])
    verdicts.push(isReadyMade(await prepareCode(loadExercise(id)), files, steps));
  expect(verdicts).toEqual([false, true, false]);
});
