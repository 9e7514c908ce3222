import { Fish, Vector } from 'schooling';

// 1 for a fish that swims clockwise around the centre.
// -1 for the other way, and 0 for straight in or out.
export function vote(fish: Fish, centre: Vector): number {
  const outwards = fish.position.minus(centre);
  const angle = outwards.angleTo(fish.velocity);
  return angle;
}
