import { expect, it } from 'vitest';
import { loadReference } from '../../src/course/reference.ts';
import { start } from '../unit/runner/run-code.ts';
import { typeErrorsIn } from './type-errors.ts';

const entries = loadReference().flatMap((group) => group.entries);

it('has a sentence on every export and every method', () => {
  const methods = entries.flatMap(({ name, members }) =>
    members
      .filter(({ signature }) => /^(?!new )[\w ]+\(/.test(signature))
      .map((member) => ({ ...member, name: `${name}.${member.name}` })),
  );
  expect([...entries, ...methods].filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
});

it('leaves out what is private', () => {
  expect(entries.find(({ name }) => name === 'Aquarium').members.map(({ name }) => name)).not.toContain('moveFish');
});

it('has an example for every class and function that a tank can use', () => {
  const lacking = entries.filter(({ signature, example }) => /^(class|function)/.test(signature) && !example);
  expect(lacking.map(({ name }) => name)).toEqual(['connectTank', 'ParameterError']);
});

it.each(entries.filter(({ example }) => example))('the example for $name type-checks and runs', ({ example }) => {
  expect(typeErrorsIn({ 'main.ts': example })).toEqual([]);
  const run = start({ 'main.ts': example });
  expect([run.first.fault, run.step({ pointer: { x: 1, y: 2, pressed: true } }).fault]).toEqual([undefined, undefined]);
});
