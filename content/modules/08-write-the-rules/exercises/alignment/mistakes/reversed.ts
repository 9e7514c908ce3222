import { Fish, Vector } from 'schooling';
import { PoliteFish } from './separation';

export class SchoolingFish extends PoliteFish {
  // Steer to swim the same way as the neighbours.
  alignment(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) {
      sum = sum.plus(other.velocity);
    }
    const mean = sum.dividedBy(neighbours.length);
    return this.velocity.minus(mean).times(this.flock.alignment);
  }
}
