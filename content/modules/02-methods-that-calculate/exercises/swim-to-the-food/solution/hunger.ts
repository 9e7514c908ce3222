import { Vector } from './vector';

// `fish` and `food` are positions. Return the fish's velocity.
export function velocityFor(fish: Vector, food: Vector): Vector {
  const direction = food.minus(fish).normalized();
  const distance = fish.distanceTo(food);
  if (distance > 100) return direction.times(5);
  return direction.times(distance / 20);
}
