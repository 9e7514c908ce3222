import { Vector } from './vector';

// `fish` and `food` are positions. Return the fish's velocity.
export function velocityFor(fish: Vector, food: Vector): Vector {
  const toFood = food.minus(fish);
  const distance = toFood.length();
  if (distance === 0) return toFood;
  const direction = toFood.times(1 / distance);
  if (distance > 100) return direction.times(5);
  return direction.times(distance / 20);
}
