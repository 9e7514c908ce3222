import type { Frame, Point } from '../../runner/protocol.ts';
import { fishIn } from '../../runner/trace.ts';
import type { Inspectable } from '../playable.ts';

/** The id of the fish nearest to a place, if one is within reach. */
export function fishAt(frame: Frame, place: Point, reach: number): number | undefined {
  let nearest: number | undefined;
  let shortest = reach;
  for (const { id, position } of fishIn(frame)) {
    const distance = Math.hypot(position.x - place.x, position.y - place.y);
    if (distance < shortest) [nearest, shortest] = [id, distance];
  }
  return nearest;
}

/** Selects the next or previous fish. With none selected, it takes the one nearest the middle. */
export function selectNeighbouringFish(
  { frame: { value: frame }, selectedFish }: Inspectable,
  direction: 1 | -1,
): void {
  if (!frame) return;
  const ids = fishIn(frame).map(({ id }) => id);
  const index = ids.indexOf(selectedFish.value ?? -1);
  const middle = { x: frame.width / 2, y: frame.height / 2 };
  selectedFish.value = index < 0 ? fishAt(frame, middle, Infinity) : ids.at((index + direction) % ids.length);
}
