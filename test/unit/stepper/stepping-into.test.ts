import { expect, it } from 'vitest';
import { walkInto, walkOf, walkOfSlip } from './walk-of.ts';

const callsOf = ({ steps }, method) => steps.flatMap(({ library }, at) => (library?.method === method ? at : []));
const variablesAt = ({ steps, index }) => steps[index].calls.at(-1).variables.map(({ value }) => value.text);

it('enters a vector’s method in the round that was asked for, and then a method that it calls', () => {
  const over = walkOf(`import { Vector } from 'schooling';
    for (const max of [9, 2]) console.log(new Vector(3, 4).limited(max).plus(Vector.zero) instanceof Vector);`);
  expect(over.steps.map(({ span }) => span.file)).not.toContain('schooling/vector.ts');

  const limited = walkInto(over, callsOf(over, 'limited')[1]);
  expect(limited.steps[limited.index]).toMatchObject({ kind: 'enter', span: { file: 'schooling/vector.ts' } });
  expect(variablesAt(limited)).toEqual(['(3, 4)', '2']);

  const withLength = walkInto(limited, callsOf(limited, 'withLength')[0]);
  expect(withLength.steps[withLength.index].calls.map(({ name }) => name)).toEqual([
    'main.ts',
    'Vector.limited',
    'Vector.withLength',
  ]);
  expect(callsOf(withLength, 'limited')).toEqual([]);
  const results = ({ steps }) =>
    steps.filter(({ span }) => span.file === 'main.ts').flatMap(({ result }) => result?.value.text ?? []);
  expect(results(withLength)).toEqual(results(over));
});

it('enters a fish’s method by `super`, which calls back to the student’s own', () => {
  const over = walkOf(`import { Fish, Vector } from 'schooling';
    class Cod extends Fish {
      steer(neighbours) { return super.steer(neighbours); }
      cohesion() { return new Vector(1, 2); }
    }
    new Cod(new Vector(300, 200)).steer([]);`);
  const { steps } = walkInto(over, callsOf(over, 'steer')[0]);
  const inCohesion = steps.find(({ calls }) => calls.at(-1).name === 'Cod.cohesion');
  expect(inCohesion.calls.map(({ name }) => name)).toEqual(['main.ts', 'Cod.steer', 'Fish.steer', 'Cod.cohesion']);
  expect(inCohesion.calls[2].place.file).toBe('schooling/fish.ts');
});

it('still stops at a bad argument in a call that is stepped into', () => {
  const over = walkOf(`import { Vector } from 'schooling';
    for (const other of [Vector.zero, 3]) new Vector(1, 2).plus(other);`);
  expect(walkInto(over, callsOf(over, 'plus')[0]).fault).toMatchObject({ code: 'needs-vector', place: { line: 2 } });
});

it('enters the handed-out `Vector` of the first modules, in a failed check', async () => {
  const over = await walkOfSlip('swim-to-the-food', 'food.minus(fish)', 'fish.minus(food)');
  const minus = walkInto(over, callsOf(over, 'minus')[0]);
  expect(minus.steps[minus.index]).toMatchObject({ kind: 'enter', span: { file: 'vector.ts' } });
});
