import { expect, it } from 'vitest';
import { judge, startExperts } from '../../src/cli/judge/judge.ts';
import { saidFor } from '../../src/cli/judge/said.ts';
import { loadExercise } from '../../src/course/exercise.ts';

const experts = startExperts();
const CONSTRUCTOR = 'constructor(a: Vector, b: Vector, c: string) { super(a, b, c); }';

it.each([
  ['moving-dot', '.minus(this.position)', '', 'far outside the tank'],
  ['pull-up-to-fish', 'grow(): void', `${CONSTRUCTOR}\ngrow(): void`, '`HunterFish` still has a constructor'],
  ['your-own-rule', '.withLength(strength)', '.times(strength)', '`followTheLight` returns vectors that are about'],
])('%s passes with a remark in place of the praise', async (id, from, to, words) => {
  const { solution, focus, text } = loadExercise(id);
  const files = { ...solution.files, [focus]: solution.files[focus].replace(from, to) };
  const judgement = await judge({ id, files, sliders: {} }, Infinity, experts);
  expect(judgement.passed).toBe(true);
  expect(saidFor(judgement)).toContain(words);
  expect(saidFor(judgement)).not.toContain(text.success);
});
