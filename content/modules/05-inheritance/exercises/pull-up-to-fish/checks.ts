import { type Pen, Vector } from 'schooling';
import { type Attempt, type Check, isNear, shapesOf } from 'schooling/checks';

interface Swimming {
  position: Vector;
  velocity: Vector;
  size: number;
  update(): void;
  draw(p: Pen): void;
}

type Kind = { prototype: object; new (position: Vector, velocity: Vector, colour: string): Swimming };

const SPECIAL = Object.entries({ PreyFish: 'dart', HunterFish: 'grow' });
const kind = (attempt: Attempt, name: string): Kind => attempt.exported<Kind>('fish.ts', name);
const has = (attempt: Attempt, name: string, method: string): boolean =>
  Object.hasOwn(kind(attempt, name).prototype, method);
const make = (attempt: Attempt, name: string): Swimming =>
  new (kind(attempt, name))(new Vector(50, 200), new Vector(2, 1), 'red');

export const checks: Check[] = [
  {
    id: 'extends',
    run(attempt) {
      const [name] = SPECIAL.find(([one]) => !(kind(attempt, one).prototype instanceof kind(attempt, 'Fish'))) ?? [];
      return name ? { message: 'not-a-fish', values: { name } } : undefined;
    },
  },
  {
    id: 'lifted',
    run(attempt) {
      for (const method of ['update', 'draw']) {
        if (!has(attempt, 'Fish', method)) return { message: 'not-lifted', values: { method } };
        const [name] = SPECIAL.find(([one]) => has(attempt, one, method)) ?? [];
        if (name) return { message: 'copy-left', values: { name, method } };
      }
      if (!make(attempt, 'Fish').position) return { message: 'constructor-left' };
      const shared = attempt.attributes('Fish').map(({ name }) => name);
      for (const [name] of SPECIAL) {
        const again = attempt.attributes(name).find((one) => !one.hasValue && shared.includes(one.name));
        if (again) return { message: 'declared-again', values: { name, attribute: again.name } };
      }
      return undefined;
    },
    remark(attempt) {
      // A class with no constructor of its own declares no parameters.
      const [name] = SPECIAL.find(([one]) => kind(attempt, one).length > 0) ?? [];
      return name ? { message: 'constructor-copy', values: { name } } : undefined;
    },
  },
  {
    id: 'special',
    run(attempt) {
      for (const [name, method] of SPECIAL) {
        if (has(attempt, 'Fish', method)) return { message: 'too-high', values: { name, method } };
        if (!has(attempt, name, method)) return { message: 'lost', values: { name, method } };
      }
      return undefined;
    },
  },
  {
    id: 'same',
    needsEarlier: true,
    run(attempt) {
      for (const [name, method] of SPECIAL) {
        const fish = make(attempt, name);
        fish.update();
        if (!isNear(fish.position, { x: 52.1, y: 201 }) || shapesOf(fish)[0]?.colour !== 'red')
          return { message: 'changed', values: { name } };
        Reflect.get(fish, method).call(fish);
        const [speedUp, size] = method === 'dart' ? [3, 30] : [1, 60];
        if (fish.size !== size || !isNear(fish.velocity, new Vector(2.1, 1).times(speedUp)))
          return { message: 'special-changed', values: { method } };
      }
      return undefined;
    },
  },
];
