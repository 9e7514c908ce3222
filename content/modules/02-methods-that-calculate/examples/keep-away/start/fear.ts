import { Vector } from './vector';

// `fish` and `shark` are positions.
export function getAway(fish: Vector, shark: Vector): Vector {
  // 1. The arrow from the shark to the fish.
  const away = fish.minus(shark);
  const distance = away.length();
  if (distance === 0) return new Vector(0, 0);

  // 2. Only its direction: length 1.
  const direction = away.times(1 / distance);

  // 3. A speed.
  return direction.times(2);
}
