import { Vector } from 'schooling';
import { type Check, type Film, type FishTrace, lookOf, type Shape, swimmersIn, swimsCheck } from 'schooling/checks';

function snapshot(film: Film, step: number): { fish: FishTrace; shapes: Shape[] } | undefined {
  const [fish] = film.swimmersAt(step);
  return fish && { fish, shapes: film.shapesAt(step) };
}

const headingOf = ({ velocity }: FishTrace): Vector => new Vector(velocity.x, velocity.y);

/** How far the points of two drawings lie from each other, in all. */
function gap(a: Shape[], b: Shape[]): number {
  const [first, second] = [a, b].map((shapes) => shapes.flatMap(({ points }) => points));
  return first?.reduce((sum, point, index) => sum + point.distanceTo(second?.[index] ?? point), 0) ?? 0;
}

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'look',
    needsEarlier: true,
    run(attempt) {
      const film = attempt.film();
      const first = snapshot(film, 0);
      const look = first ? lookOf(first.fish, first.shapes) : [];
      if (!first || look.length < 3) return { message: 'few-shapes' };
      for (let step = 30; step <= 1200; step += 30) {
        const [fish] = film.swimmersAt(step);
        if (!fish || Math.abs(headingOf(first.fish).angleTo(headingOf(fish))) < 2) continue;
        const later = { fish, shapes: film.shapesAt(step) };
        const turned = lookOf(later.fish, later.shapes);
        const unturned = lookOf({ ...later.fish, velocity: first.fish.velocity }, later.shapes);
        // With another fish passing by, its shapes are mixed in.
        if (turned.length === look.length)
          return gap(look, unturned) < gap(look, turned) ? { message: 'does-not-turn' } : undefined;
      }
      return undefined;
    },
  },
  { id: 'company', run: (attempt) => (swimmersIn(attempt.start()).length >= 2 ? undefined : { message: 'alone' }) },
];
