import { Vector } from 'schooling';
import { Fish } from './fish';

export class Sprat extends Fish {
  steer(everyone: Fish[]): Vector {
    const ahead = this.velocity.withLength(0.03);
    return ahead.plus(this.slowDown(everyone));
  }

  // A rule: the more fish around me, the slower I get.
  slowDown(neighbours: Fish[]): Vector {
    const strength = 0.002;
    return this.velocity.times(-strength * neighbours.length);
  }
}
