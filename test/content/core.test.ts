import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { exampleFor, exerciseAfter, listContents, listExercises, moduleNumberOf } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { MODULES_FOLDER, namesIn, readText } from '../../src/course/folders.ts';
import { withMissingParts } from '../../src/desk/files/missing-parts.ts';
import { judge } from './judge.ts';

const [contents, exercises] = [listContents(), listExercises()];
const core = exercises.filter(({ isCore }) => isCore);
const modules = namesIn(MODULES_FOLDER).map((folder) => ({
  number: moduleNumberOf(folder),
  lesson: readText(`${MODULES_FOLDER}/${folder}/en.mdx`),
  guide: parse(readText(`${MODULES_FOLDER}/${folder}/teacher.en.mdx`).split(/^---$/m)[1]),
}));

describe.each(modules.slice(0, 9))('module $number', ({ number, lesson, guide }) => {
  const own = contents.filter(({ module }) => module === number);
  const ownCore = core.filter(({ module }) => module === number);
  const namedIn = (plan = []) => plan.flatMap(([, what]) => [...what.matchAll(/\{([\w-]+)\}/g)].map(([, id]) => id));

  it('has a core of at most four exercises, with two examples or more', () => {
    expect([1, 2, 3, 4]).toContain(ownCore.length);
    expect(own.filter(({ kind, isCore }) => kind === 'example' && isCore).length).toBeGreaterThanOrEqual(2);
    expect(ownCore.filter(({ id }) => loadExercise(id).kind === 'project')).toHaveLength(number >= 4 ? 1 : 0);
  });

  it('has a plan that follows the page', () => {
    expect(namedIn(guide.plan)).toEqual(own.filter(({ isCore }) => isCore).map(({ id }) => id));
    const second = namedIn(guide.secondPlan);
    expect(second).toEqual(own.filter(({ id, isCore }) => !isCore && second.includes(id)).map(({ id }) => id));
    expect(second.length > 0).toBe(lesson.includes('<CoreEnds secondClass'));
  });
});

it('leads from each core exercise to the next', () => {
  expect(core.slice(0, -1).map(({ id }) => exerciseAfter(id).id)).toEqual(core.slice(1).map(({ id }) => id));
});

it('has a worked example for every exercise, and one from the core for the core', () => {
  const lacking = exercises.filter(({ id, isCore }) => {
    const example = exampleFor(id, loadExercise(id).example);
    return !example || (isCore && !example.isCore);
  });
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

it('can be finished with a `Vector` that has only what the core has asked for', () => {
  const membersOf = (from, to) => withMissingParts({ 'vector.ts': from }, { 'vector.ts': to }).added;
  let own = loadExercise('vector-class').solution.files['vector.ts'];
  const borrowers = core.map(({ id }) => loadExercise(id)).filter(({ borrow }) => 'vector.ts' in borrow);
  for (const exercise of borrowers) {
    const { start, solution } = exercise;
    const written = membersOf(start.files['vector.ts'], solution.files['vector.ts']);
    own =
      withMissingParts({ 'vector.ts': own }, solution.files, (name) => written.includes(name)).files['vector.ts'] ??
      own;
    const { failure } = judge(exercise, { ...solution, files: { ...solution.files, 'vector.ts': own } });
    expect(failure, exercise.id).toBeUndefined();
  }
  expect(own).not.toContain('normalized');
  expect(own).toContain('limited');
});
