import { Fish, Vector } from 'schooling';
import { PlainFish } from './plain-fish';

export class GatheringFish extends PlainFish {
  // Steer towards the centre of the neighbours.
  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) {
      sum = sum.plus(other.position);
    }
    const centre = sum.dividedBy(neighbours.length);
    return this.position.minus(centre).times(this.flock.cohesion);
  }
}
