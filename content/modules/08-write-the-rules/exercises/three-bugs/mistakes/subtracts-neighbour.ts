import { Fish, Vector } from 'schooling';

export class BuggyFish extends Fish {
  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    // The group is this fish and its neighbours.
    // `concat` makes a longer copy of a list.
    const group = neighbours.concat(this);
    let sumX = 0;
    let sumY = 0;
    for (const other of group) {
      if (other !== this) {
        sumX += other.position.x;
        sumY += other.position.y;
      }
    }
    const x = sumX / (group.length - 1);
    const y = sumY / (group.length - 1);
    const centre = new Vector(x, y);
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
    const fish = neighbours[0];
    return mean.minus(fish.velocity).times(this.flock.alignment);
  }
}
