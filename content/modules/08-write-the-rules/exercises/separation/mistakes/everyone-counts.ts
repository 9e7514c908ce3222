import { Fish, Vector } from 'schooling';
import { GatheringFish } from './cohesion';

export class PoliteFish extends GatheringFish {
  // Steer away from the neighbours that are too close.
  separation(neighbours: Fish[]): Vector {
    let sum = Vector.zero;
    for (const other of neighbours) {
      sum = sum.plus(this.position.minus(other.position));
    }
    return sum.times(this.flock.separation);
  }
}
