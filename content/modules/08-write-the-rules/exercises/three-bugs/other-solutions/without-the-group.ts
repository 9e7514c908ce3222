import { Fish, Vector } from 'schooling';

export class BuggyFish extends Fish {
  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    const centre = neighbours
      .reduce((sum, other) => sum.plus(other.position), Vector.zero)
      .dividedBy(neighbours.length);
    return centre.minus(this.position).times(this.flock.cohesion);
  }

  separation(neighbours: Fish[]): Vector {
    let push = Vector.zero;
    for (const other of neighbours) {
      if (this.isTooClose(other)) {
        push = push.minus(other.position.minus(this.position));
      }
    }
    return push.times(this.flock.separation);
  }

  alignment(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) {
      sum = sum.plus(other.velocity);
    }
    const mean = sum.dividedBy(neighbours.length);
    return mean.minus(this.velocity).times(this.flock.alignment);
  }
}
