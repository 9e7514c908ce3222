import { Vector } from 'schooling';
import { type Check, type FishTrace, largestSpecies, swimmersIn, swimsCheck } from 'schooling/checks';
import { findWrongList, lookersIn } from './lists.ts';

/** Fish that are no further apart than this rightly see each other. */
const CLOSE = 60;

/** A mean, since a fish with a blind spot rightly misses some that are near. */
function meanDistance(crowd: FishTrace[], isSeen: boolean): number {
  const distances = crowd.flatMap(({ id, position, neighbours }) =>
    crowd
      .filter((other) => other.id !== id && neighbours.includes(other.id) === isSeen)
      .map((other) => Math.hypot(other.position.x - position.x, other.position.y - position.y)),
  );
  return distances.reduce((sum, distance) => sum + distance, 0) / distances.length;
}

/** How far away a fish sees another, and how near it misses one that is more straight ahead, if that is common. */
function findOverlooked(crowd: FishTrace[]): { far: number; near: number } | undefined {
  const cases = crowd.flatMap(({ id, position, velocity, neighbours }) => {
    const aside = (arrow: Vector): number => Math.abs(arrow.angleTo(new Vector(velocity.x, velocity.y)));
    const arrowsTo = (isSeen: boolean): Vector[] =>
      crowd
        .filter((other) => other.id !== id && neighbours.includes(other.id) === isSeen)
        .map((other) => new Vector(other.position.x - position.x, other.position.y - position.y));
    const missed = arrowsTo(false);
    return arrowsTo(true).flatMap((far) => {
      const near = missed.find((one) => one.length() < 0.7 * far.length() && aside(one) < aside(far));
      return near ? { far: Math.round(far.length()), near: Math.round(near.length()) } : [];
    });
  });
  return cases.length >= crowd.length / 2 ? cases[0] : undefined;
}

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'crowd',
    run(attempt) {
      const count = largestSpecies(swimmersIn(attempt.start())).length;
      return count >= 30 ? undefined : { message: 'too-few', values: { count } };
    },
  },
  {
    id: 'eyes',
    run(attempt) {
      const trial = attempt.start().step(60);
      const crowd = largestSpecies(swimmersIn(trial));
      if (crowd.every(({ id, neighbours }) => neighbours.every((other) => other === id))) return { message: 'blind' };
      const lookers = lookersIn(trial).filter(({ lists }) => lists.length > 0);
      const seesItself =
        lookers.length > 0
          ? lookers.some(({ fish, seen, lists }) => seen.has(fish) && lists.every((list) => list.includes(fish)))
          : crowd.some(({ id, neighbours }) => neighbours.includes(id));
      if (seesItself) return { message: 'sees-itself' };
      if (meanDistance(crowd, true) > meanDistance(crowd, false)) return { message: 'sees-far' };
      const values = findOverlooked(crowd);
      if (values && crowd.some(({ neighbours }) => neighbours.length < crowd.length - 1))
        return { message: 'sees-past', values };
      return crowd.every(({ neighbours }) => new Set(neighbours).size >= crowd.length - 1)
        ? { message: meanDistance(crowd, true) < CLOSE ? 'in-one-place' : 'sees-all' }
        : findWrongList(lookers);
    },
  },
];
