import { Vector } from 'schooling';
import { SchoolingFish } from './alignment';

export class SteadyFish extends SchoolingFish {
  // `wanted` is the old velocity plus all the steering.
  limitSpeed(wanted: Vector): Vector {
    const min = this.flock.minSpeed;
    const max = this.flock.maxSpeed;
    const speed = wanted.length();
    if (speed === 0) return new Vector(min, 0);
    if (speed < min) return wanted.withLength(min);
    if (speed > max) return wanted.withLength(max);
    return wanted;
  }
}
