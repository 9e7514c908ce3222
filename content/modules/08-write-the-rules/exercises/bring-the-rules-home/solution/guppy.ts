import { random, Vector } from 'schooling';
import { Fish } from './fish';

export class Guppy extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(random(-3, 3), random(-2, 2)), 24);
    this.colour = 'deepskyblue';
  }

  steer(everyone: Fish[]): Vector {
    return this.flee(everyone)
      .plus(this.separation(this.neighbours))
      .plus(this.alignment(this.neighbours))
      .plus(this.cohesion(this.neighbours))
      .plus(this.keepGoing());
  }

  separation(neighbours: Fish[]): Vector {
    let sum = Vector.zero;
    for (const other of neighbours) {
      const away = this.position.minus(other.position);
      if (away.length() < 22) sum = sum.plus(away);
    }
    return sum.times(0.03);
  }

  alignment(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.velocity);
    const mean = sum.dividedBy(neighbours.length);
    return mean.minus(this.velocity).times(0.1);
  }

  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.position);
    const centre = sum.dividedBy(neighbours.length);
    return centre.minus(this.position).times(0.002);
  }

  // A small push ahead, so that the school never stalls.
  keepGoing(): Vector {
    return this.velocity.withLength(0.03);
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
