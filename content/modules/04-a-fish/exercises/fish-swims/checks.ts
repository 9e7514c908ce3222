import { type Pen, Vector } from 'schooling';
import { type Check, isNear, looksAlike, meanOf, shapesOf } from 'schooling/checks';
import { type OwnFish, ownFish } from './own-fish.ts';

const HEADINGS = [
  [3, 0],
  [0, 2],
  [-2, -2],
  [1, -3],
];

const triangleOf = (fish: OwnFish): Vector[] => shapesOf(fish).find(({ kind }) => kind === 'triangle')?.points ?? [];

function isFlat([a = Vector.zero, b = a, c = a]: Vector[]): boolean {
  const [side, other] = [b.minus(a), c.minus(a)];
  return Math.abs(side.x * other.y - side.y * other.x) < 0.5;
}

/** From the middle of the triangle to each corner. */
function spokesOf(fish: OwnFish): Vector[] {
  const corners = triangleOf(fish);
  return corners.map((corner) => corner.minus(meanOf(corners)));
}

const pointsAlong = (spokes: Vector[], way: Vector): boolean =>
  spokes.some((spoke) => Math.abs(spoke.angleTo(way)) < 0.1);

export const checks: Check[] = [
  {
    id: 'moves',
    run(attempt) {
      const fish = ownFish(attempt, [300, 200, 3, -1]);
      fish.update();
      if (isNear(fish.position, { x: 303, y: 199 })) return undefined;
      return { message: isNear(fish.position, { x: 300, y: 200 }) ? 'stays' : 'wrong-move' };
    },
  },
  {
    id: 'place',
    run(attempt) {
      for (const heading of HEADINGS) {
        const fish = ownFish(attempt, [300, 200, ...heading]);
        if (triangleOf(fish).length === 0) return { message: 'no-triangle' };
        if (isFlat(triangleOf(fish))) return { message: 'flat' };
        if (meanOf(triangleOf(fish)).distanceTo(fish.position) > fish.size) return { message: 'elsewhere' };
      }
      return undefined;
    },
  },
  {
    id: 'points',
    needsEarlier: true,
    run(attempt) {
      const school = HEADINGS.map((heading) => ownFish(attempt, [300, 200, ...heading]));
      const wrong = school.find((fish) => !pointsAlong(spokesOf(fish), fish.velocity));
      if (!wrong) return undefined;
      const isRigid = school.every((fish) => spokesOf(fish)[0]?.equals(spokesOf(wrong)[0] ?? Vector.zero, 0.01));
      const isBackwards = school.every((fish) => pointsAlong(spokesOf(fish), fish.velocity.times(-1)));
      const corners = triangleOf(wrong);
      const arrows = [
        { role: 'given' as const, label: 'velocity', from: wrong.position, vector: wrong.velocity.withLength(50) },
      ];
      const picture = { fish: [], arrows, path: [...corners, ...corners.slice(0, 1)] };
      return { message: isRigid ? 'no-turn' : isBackwards ? 'backwards' : 'sideways', picture };
    },
  },
  {
    id: 'size',
    needsEarlier: true,
    run(attempt) {
      const [small = 0, large = 0] = [20, 60].map((size) =>
        Math.max(...spokesOf(ownFish(attempt, [300, 200, 3, 0], size)).map((spoke) => spoke.length())),
      );
      return large > 1.2 * small ? undefined : { message: 'one-size' };
    },
  },
  {
    id: 'tidy',
    needsEarlier: true,
    run(attempt) {
      const pair = [ownFish(attempt, [300, 200, 1, 2]), ownFish(attempt, [100, 50, -3, 1])];
      const together = shapesOf({
        draw(p: Pen) {
          for (const fish of pair) fish.draw(p);
        },
      });
      const anyColour = (shapes: typeof together): typeof together => shapes.map((shape) => ({ ...shape, colour: '' }));
      return looksAlike(anyColour(together), anyColour(pair.flatMap(shapesOf))) ? undefined : { message: 'no-pop' };
    },
  },
];
