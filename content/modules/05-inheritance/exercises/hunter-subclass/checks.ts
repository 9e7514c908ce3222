import { Vector } from 'schooling';
import { type Attempt, type Check, isNear, isVector, lacking } from 'schooling/checks';

type Hunter = { position: unknown; velocity: unknown; size?: number; colour?: string; eaten?: number; grow(): void };
type Kind = { name: string; prototype: object; new (position: Vector, velocity: Vector): Hunter };

const kindOf = (attempt: Attempt): Kind => attempt.exported<Kind>('hunter-fish.ts', 'HunterFish');
const hunterOf = (attempt: Attempt): Hunter => new (kindOf(attempt))(new Vector(300, 200), new Vector(2, 1));

export const checks: Check[] = [
  {
    id: 'looks',
    run(attempt) {
      const { size, colour } = hunterOf(attempt);
      if (size === undefined) return { message: colour === undefined ? 'no-constructor' : 'size-again' };
      return size === 50 && String(colour).toLowerCase() === 'tomato'
        ? undefined
        : { message: 'wrong-look', values: { size, colour } };
    },
  },
  {
    id: 'swims',
    run(attempt) {
      const { position, velocity } = hunterOf(attempt);
      const is = (value: unknown, x: number, y: number): boolean => isVector(value) && isNear(value, { x, y });
      if (is(position, 2, 1) && is(velocity, 300, 200)) return { message: 'swapped' };
      const name = !is(position, 300, 200) ? 'position' : !is(velocity, 2, 1) ? 'velocity' : undefined;
      return name && { message: 'not-passed-on', values: { name } };
    },
  },
  {
    id: 'grows',
    needsEarlier: true,
    run(attempt) {
      const hunter = hunterOf(attempt);
      if (hunter.eaten !== 0) return { message: 'no-count', values: { eaten: hunter.eaten } };
      const missing = lacking(kindOf(attempt), 'grow');
      if (missing) return missing;
      hunter.grow();
      hunter.grow();
      const values = { size: hunter.size, eaten: Number(hunter.eaten) };
      if (values.size !== 58 || values.eaten !== 2) return { message: 'wrong-growth', values };
      const second = hunterOf(attempt);
      second.grow();
      const isApart = second.size === 54 && second.eaten === 1 && Number(hunter.eaten) === 2;
      return isApart ? undefined : { message: 'shares-with-others', values: { className: 'HunterFish' } };
    },
  },
];
