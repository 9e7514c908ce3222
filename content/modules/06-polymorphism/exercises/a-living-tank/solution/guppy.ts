import { random, Vector } from 'schooling';
import { Fish } from './fish';

export class Guppy extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(random(-3, 3), random(-2, 2)), 24);
    this.colour = 'deepskyblue';
  }

  steer(everyone: Fish[]): Vector {
    return this.flee(everyone);
  }

  flee(everyone: Fish[]): Vector {
    let sum = Vector.zero;
    for (const other of everyone) {
      const away = this.position.minus(other.position);
      if (other.isHunter() && away.length() < 90) sum = sum.plus(away);
    }
    return sum.withLength(0.22);
  }
}
