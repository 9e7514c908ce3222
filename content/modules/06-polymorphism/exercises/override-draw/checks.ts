import { type Pen, Vector } from 'schooling';
import { type Attempt, type Check, findMisdrawn, lacking, looksAlike, type Shape, shapesOf } from 'schooling/checks';

type Kind = {
  name: string;
  prototype: object;
  new (position: Vector, velocity: Vector, size?: number, colour?: string): { draw(p: Pen): void };
};

const hunterKind = (attempt: Attempt): Kind => attempt.exported<Kind>('hunter-fish.ts', 'HunterFish');
const lookOf = (kind: Kind): Shape[] => shapesOf(new kind(new Vector(200, 200), new Vector(2, 0), 60, 'skyblue'));
const plain = (shapes: Shape[]): Shape[] => shapes.map((shape) => ({ ...shape, colour: '' }));

function look(id: string, message: string, isRight: (hunter: Shape[], attempt: Attempt) => boolean): Check {
  return {
    id,
    needsEarlier: true,
    run: (attempt) => (isRight(lookOf(hunterKind(attempt)), attempt) ? undefined : { message }),
  };
}

export const checks: Check[] = [
  {
    id: 'overrides',
    run: (attempt) =>
      lacking(hunterKind(attempt), 'draw') ??
      (lookOf(hunterKind(attempt)).length > 0 ? undefined : { message: 'invisible' }),
  },
  look(
    'shape',
    'same-shape',
    (hunter, attempt) => !looksAlike(plain(hunter), plain(lookOf(attempt.exported<Kind>('fish.ts', 'Fish')))),
  ),
  look('colour', 'same-colour', (hunter) => hunter.some(({ colour }) => colour !== 'skyblue' && colour !== '')),
  {
    id: 'follows',
    needsEarlier: true,
    run: (attempt) => findMisdrawn((position) => new (hunterKind(attempt))(position, new Vector(2, 0))),
  },
];
