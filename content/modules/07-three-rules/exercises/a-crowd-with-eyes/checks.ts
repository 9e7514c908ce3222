import { type Check, type FishTrace, largestSpecies, swimmersIn, swimsCheck } from 'schooling/checks';

/** A mean, since a fish with a blind spot rightly misses some that are near. */
function meanDistance(crowd: FishTrace[], isSeen: boolean): number {
  const distances = crowd.flatMap(({ id, position, neighbours }) =>
    crowd
      .filter((other) => other.id !== id && neighbours.includes(other.id) === isSeen)
      .map((other) => Math.hypot(other.position.x - position.x, other.position.y - position.y)),
  );
  return distances.reduce((sum, distance) => sum + distance, 0) / distances.length;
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
      const crowd = largestSpecies(swimmersIn(attempt.start().step(60)));
      if (crowd.every(({ neighbours }) => neighbours.length === 0)) return { message: 'blind' };
      if (crowd.some(({ id, neighbours }) => neighbours.includes(id))) return { message: 'sees-itself' };
      if (meanDistance(crowd, true) > meanDistance(crowd, false)) return { message: 'sees-far' };
      return crowd.every(({ neighbours }) => new Set(neighbours).size >= crowd.length - 1)
        ? { message: 'sees-all' }
        : undefined;
    },
  },
];
