import { expect, it } from 'vitest';
import { excerptOf } from '../../src/course/excerpt.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { renderMarkdown } from '../../src/course/markdown.ts';

it('tells an author who mistypes an id what to write', () => {
  expect(() => loadExercise('cohesoin')).toThrow('Did you mean "cohesion"?');
});

it('cuts a method out of a real file, and says so if it is not there', () => {
  expect(excerptOf('src/library/vector.ts', 'Vector.dot')).toMatch(
    /^dot\(other: Vector\): number \{\n {2}return .*\n\}$/,
  );
  expect(() => excerptOf('src/library/vector.ts', 'cross')).toThrow('Expected "cross" in src/library/vector.ts');
});

it('gives a rule its colour in prose and in maths, and leaves code alone', async () => {
  const html = await renderMarkdown('Cohesion, $\\alignment{a}$ and `separation`');
  expect(html.match(/ink-\w+/g)).toEqual(['ink-cohesion', 'ink-alignment']);
});
