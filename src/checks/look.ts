import type { Failure } from '../feedback/failure.ts';
import { type Pen, Vector } from '../library/index.ts';
import { formatPoint } from '../runner/numbers.ts';
import { looksAlike, type Shape, shapesOf } from './drawing.ts';
import { meanOf } from './situation.ts';

type Drawable = { draw(p: Pen): void };

/** Far from the corner, and apart by far more in x than in y, so that the two cannot be swapped. */
const PLACES = [new Vector(310, 140), new Vector(700, 260)];
/** A thing may be drawn a little to one side of its position, and may wriggle. */
const REACH = 70;

const middleOf = ({ points }: Shape): Vector => meanOf(points);

export const isDrawnAt = (shape: Shape, place: Vector): boolean =>
  [middleOf(shape), ...shape.points].some((point) => point.distanceTo(place) < REACH);

/** What is wrong with where a thing draws itself, whatever it looks like. `make` gives one at a position. */
export function findMisdrawn(make: (position: Vector) => Drawable): Failure | undefined {
  const [here = [], there = []] = PLACES.map((place) => shapesOf(make(place)));
  const [near = Vector.zero, far = Vector.zero] = PLACES;
  if (here.length === 0) return { message: 'invisible' };
  if (looksAlike(here, there)) return { message: 'stays-put' };
  // A thing that copies its position when it is made is drawn there for ever.
  const moved = Object.assign(make(near), { position: far });
  if (looksAlike(here, shapesOf(moved))) return { message: 'drawn-at-start' };
  const moves = here.map((shape, index) => middleOf(there[index] ?? shape).minus(middleOf(shape)));
  const isOnIt = (shapes: Shape[], place: Vector): boolean => shapes.some((shape) => isDrawnAt(shape, place));
  const follows = moves.some((move) => move.distanceTo(far.minus(near)) < REACH);
  if (!follows && !(isOnIt(here, near) && isOnIt(there, far))) {
    const { x, y } = middleOf(there[0] ?? (here[0] as Shape));
    return { message: 'drawn-aside', values: { place: formatPoint(far), x: Math.round(x), y: Math.round(y) } };
  }
  if (there.some((shape) => shape.kind !== 'text' && middleOf(shape).length() < REACH / 2))
    return { message: 'part-in-corner' };
  if (there.some((shape) => middleOf(shape).distanceTo(far) > far.length() - REACH && middleOf(shape).x > 800))
    return { message: 'part-far-away' };
  return leavesPaperMoved(make(near)) ? { message: 'paper-left-moved' } : undefined;
}

function leavesPaperMoved(thing: Drawable): boolean {
  const mark = shapesOf({
    draw(p: Pen) {
      thing.draw(p);
      p.fill('white');
      p.triangle(0, 0, 10, 0, 0, 10);
    },
  }).at(-1);
  return mark?.points[1]?.equals(new Vector(10, 0), 0.01) === false;
}
