import { expect, it } from 'vitest';
import { loadExercise } from '../../src/course/exercise.ts';
import { judge } from './judge.ts';

const cohesion = loadExercise('cohesion');

function failureAfter(version, ...changes) {
  const source = changes.reduce((text, [old, next]) => text.replace(old, next), version.files['cohesion.ts']);
  return judge(cohesion, { ...version, files: { ...version.files, 'cohesion.ts': source } }).failure;
}

it('still names the reversed subtraction among two other mistakes', () => {
  const reversed = cohesion.mistakes.get('reversed');
  expect(failureAfter(reversed, [/if \(neigh.*/, ''], ['.times(this.flock.cohesion)', '']).message).toBe('reversed');
});

it('describes an unknown mistake by how its arrow differs', () => {
  expect(failureAfter(cohesion.solution, ['.cohesion)', '.cohesion * 3)'])).toMatchObject({
    message: 'too-long',
    values: { ratio: '3' },
  });
});

it('shrinks a failing random case to the fewest fish that still fail', () => {
  const failure = failureAfter(cohesion.solution, ['length === 0', 'length === 0 || neighbours.length > 2']);
  expect([failure.id, failure.picture.fish.length]).toEqual(['random', 4]);
});

it('says which class it cannot find', () => {
  expect(failureAfter(cohesion.solution, ['export class', 'class']).fault).toMatchObject({
    code: 'missing-export',
    values: { name: 'GatheringFish' },
  });
});

it('says when there is no aquarium to measure', () => {
  const exercise = loadExercise('add-sliders');
  const files = {
    ...exercise.solution.files,
    'main.ts': exercise.solution.files['main.ts'].replace('show(aquarium);', ''),
  };
  expect(judge(exercise, { ...exercise.solution, files }).failure.fault.code).toBe('no-aquarium');
});
