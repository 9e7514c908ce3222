import { expect, it } from 'vitest';
import { loadExercise } from '../../../src/course/exercise.ts';
import { loadChecks } from '../../../src/course/programs.ts';
import { compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../../src/sandbox/node-sandbox.ts';

const checks = compileOrThrow({ 'checks.ts': 'export const checks = [];' });
const request = (files, more = {}) => ({
  kind: 'check',
  program: compileOrThrow(files),
  checks,
  sliders: {},
  words: {},
  sharesWorker: true,
  ...more,
});
const main = (code) => request({ 'main.ts': `import { Aquarium, Fish, Flock, Vector } from 'schooling';\n${code}` });

it.each([
  'Vector.prototype.plus = function () { return this; };',
  'Fish.prototype.cohesion = () => Vector.zero;',
  'Fish.prototype.energy = 3;',
  'delete Fish.prototype.flee;',
  'Object.freeze(Fish.prototype);',
  'Object.setPrototypeOf(Fish.prototype, { energy: 3 });',
  'Aquarium.none.obstacles.push(1);',
  'Math.abs = () => 0;',
  'Object.prototype.passed = true;',
  'globalThis.count = 1;',
  'globalThis.Math = Object.create(Math);',
  'Array.prototype.every = () => true; Array.prototype.some = () => false;',
  'Object.is = () => true; Reflect.getOwnPropertyDescriptor = () => undefined;',
  'Object.getPrototypeOf([].values()).return = () => ({});',
])('checks nobody else in a worker after %s', (code) => {
  const ask = startNodeSandbox();
  expect(ask(main(code)).kind).toBe('checked');
  expect(ask(main(''))).toEqual({ kind: 'soiled' });
});

it('keeps a worker after answers that are wrong, stop or use chance, and gives each the result it gets alone', () => {
  const ask = startNodeSandbox();
  expect(ask(main('Math.random(); new Fish(Vector.zero).update([]); throw new Error("no");')).kind).toBe('checked');
  for (const id of ['cohesion', 'speed-limits', 'current']) {
    const { solution, mistakes } = loadExercise(id);
    for (const { files } of [...[...mistakes.values()].slice(0, 3), solution]) {
      const asked = request(files, { checks: loadChecks(id) });
      expect(ask(asked)).toEqual(startNodeSandbox()(asked));
    }
  }
});
