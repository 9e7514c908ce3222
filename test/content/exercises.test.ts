import { describe, expect, it } from 'vitest';
import { sharedMessages } from '#text/shared-messages.ts';
import { listExercises } from '../../src/course/contents.ts';
import { hasTank, loadExercise } from '../../src/course/exercise.ts';
import { pathsOf } from '../../src/course/folders.ts';
import { fill } from '../../src/i18n/template.ts';
import { compileOrThrow } from '../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../src/sandbox/node-sandbox.ts';
import { judge } from './judge.ts';
import { typeErrorsIn } from './type-errors.ts';

const ids = [...pathsOf('exercises').keys()];

/** The only right answers that get a remark, by exercise, solution and check. */
const REMARKS = { 'moving-dot falling steers': { message: 'leaves', values: { position: expect.any(String) } } };

it('uses every exercise in exactly one place', () => {
  expect(
    listExercises()
      .map(({ id }) => id)
      .sort(),
  ).toEqual([...ids].sort());
});

describe.each(ids)('%s', (id) => {
  const exercise = loadExercise(id);
  const messages = { ...sharedMessages, ...exercise.text.messages };
  const [others, mistakes] = [exercise.otherSolutions, exercise.mistakes];

  function expectWords({ message, values }) {
    expect(Object.keys(messages)).toContain(message);
    expect(fill(messages[message], values)).not.toMatch(/\{\w+\}/);
  }

  it('has a second solution and two mistakes', () => {
    expect(others.size).toBeGreaterThanOrEqual(1);
    expect(mistakes.size).toBeGreaterThanOrEqual(2);
  });

  it('fails at the start, with a sentence', () => {
    const { failure } = judge(exercise, exercise.start);
    expect(failure?.fault).toBeUndefined();
    expectWords(failure);
  });

  it.each([['solution', exercise.solution], ...others])('passes every check with: %s', (name, version) => {
    const { results, fault, advice } = judge(exercise, version);
    expect({ fault, advice }).toEqual({ fault: undefined, advice: [] });
    expect(results).toEqual(
      Object.keys(exercise.text.checks).map((check) => ({
        id: check,
        passed: true,
        ...REMARKS[`${id} ${name} ${check}`],
      })),
    );
  });

  it.each([['solution', exercise.solution], ...others])('type-checks under strict: %s', (_name, { files }) => {
    expect(typeErrorsIn(files)).toEqual([]);
  });

  it.each([...mistakes])('names the mistake: %s', (key, version) => {
    const { failure } = judge(exercise, version);
    expect(failure).toMatchObject({ message: key });
    expectWords(failure);
  });

  if (hasTank(exercise)) {
    it.each(['start', 'solution'])('runs its %s for five seconds', (version) => {
      const ask = startNodeSandbox();
      let answer = ask({ kind: 'start', program: compileOrThrow(exercise[version].files), seed: 1, sliders: {} });
      while (!answer.fault && answer.frames.at(-1).step < 300) answer = ask({ kind: 'step', count: 60, sliders: {} });
      expect(answer.fault).toBeUndefined();
    });
  }
});
