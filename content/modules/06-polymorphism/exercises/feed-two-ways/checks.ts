import { Vector } from 'schooling';
import { type Attempt, type Check, type Failure, formatPoint, isVector } from 'schooling/checks';

interface Feeder {
  flakes: unknown[];
  drop(...given: unknown[]): void;
}

function findWrongDrop(
  attempt: Attempt,
  given: (Vector | number)[],
  place: Vector,
  wanted: number,
): Failure | undefined {
  const feeder = new (attempt.exported<new () => Feeder>('feeder.ts', 'Feeder'))();
  feeder.drop(...given);
  const call = `drop(${given.map((one) => (typeof one === 'number' ? one : 'place')).join(', ')})`;
  const values = { call, wanted, count: feeder.flakes.length, place: formatPoint(place) };
  if (!feeder.flakes.every(isVector)) return { message: 'not-a-place', values };
  if (feeder.flakes.length !== wanted) return { message: 'wrong-count', values };
  return feeder.flakes.every((flake) => place.equals(flake as Vector)) ? undefined : { message: 'wrong-place', values };
}

export const checks: Check[] = [
  { id: 'place', run: (attempt) => findWrongDrop(attempt, [new Vector(70, 40)], new Vector(70, 40), 1) },
  {
    id: 'numbers',
    run: (attempt) =>
      findWrongDrop(attempt, [300, 4], new Vector(300, 0), 4) ?? findWrongDrop(attempt, [25, 2], new Vector(25, 0), 2),
  },
  {
    id: 'signatures',
    run(attempt) {
      const count = attempt.methods('feeder.ts').find(({ name }) => name === 'drop')?.signatures ?? 0;
      return count >= 2 ? undefined : { message: 'few-signatures', values: { count } };
    },
  },
];
