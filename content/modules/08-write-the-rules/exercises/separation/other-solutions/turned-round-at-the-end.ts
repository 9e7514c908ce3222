import { Fish, Vector } from 'schooling';
import { GatheringFish } from './cohesion';

export class PoliteFish extends GatheringFish {
  // Steer away from the neighbours that are too close.
  separation(neighbours: Fish[]): Vector {
    return neighbours
      .map((other) => other.position.minus(this.position))
      .filter(
        (offset) => offset.length() <= this.flock.separationRadius,
      )
      .reduce((sum, offset) => sum.plus(offset), Vector.zero)
      .times(-this.flock.separation);
  }
}
