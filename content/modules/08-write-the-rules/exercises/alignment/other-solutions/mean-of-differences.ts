import { Fish, Vector } from 'schooling';
import { PoliteFish } from './separation';

export class SchoolingFish extends PoliteFish {
  // Steer to swim the same way as the neighbours.
  alignment(neighbours: Fish[]): Vector {
    let steering = new Vector(0, 0);
    for (let i = 0; i < neighbours.length; i++) {
      const difference = neighbours[i].velocity.minus(this.velocity);
      steering = steering.plus(difference.dividedBy(neighbours.length));
    }
    return steering.times(this.flock.alignment);
  }
}
