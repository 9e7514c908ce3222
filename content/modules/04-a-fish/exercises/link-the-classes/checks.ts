import { Vector } from 'schooling';
import type { Attempt, Check } from 'schooling/checks';

interface Angler {
  lamp: unknown;
  home: unknown;
}

function twoAnglers(attempt: Attempt): { rocks: object[]; anglers: [Angler, Angler] } {
  const Rock = attempt.exported<new (place: Vector) => object>('anglers.ts', 'Rock');
  const Made = attempt.exported<new (home: object) => Angler>('anglers.ts', 'Angler');
  const [one, other] = [new Rock(new Vector(10, 20)), new Rock(new Vector(30, 40))];
  return { rocks: [one, other], anglers: [new Made(one), new Made(other)] };
}

export const checks: Check[] = [
  {
    id: 'lamp',
    run(attempt) {
      const Lamp = attempt.exported<new () => object>('anglers.ts', 'Lamp');
      const [a, b] = twoAnglers(attempt).anglers;
      if (!(a.lamp instanceof Lamp)) return { message: 'no-lamp' };
      return a.lamp === b.lamp ? { message: 'shared-lamp' } : undefined;
    },
  },
  {
    id: 'home',
    run(attempt) {
      const { rocks, anglers } = twoAnglers(attempt);
      return anglers.every(({ home }, at) => home === rocks[at]) ? undefined : { message: 'other-rock' };
    },
  },
  {
    id: 'pair',
    run(attempt) {
      const Pair = attempt.exported<new (a: Angler, b: Angler) => Record<string, unknown>>('anglers.ts', 'Pair');
      const [a, b] = twoAnglers(attempt).anglers;
      const pair = new Pair(a, b);
      const name = pair.first !== a ? 'first' : pair.second !== b ? 'second' : undefined;
      return name && { message: 'other-angler', values: { name } };
    },
  },
];
