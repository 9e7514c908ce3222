import { Vector } from './vector';

// `fish` and `food` are positions. Return the fish's velocity.
export function velocityFor(fish: Vector, food: Vector): Vector {
  return fish.minus(food).normalized().times(-2);
}
