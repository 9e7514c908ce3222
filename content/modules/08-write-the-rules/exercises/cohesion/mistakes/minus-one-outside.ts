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
    const n = neighbours.length;
    const centre = new Vector(sum.x / n - 1, sum.y / n - 1);
    return centre.minus(this.position).times(this.flock.cohesion);
  }
}
