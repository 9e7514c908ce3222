import { Fish, Vector } from 'schooling';

/** The numbers in the three formulas. Sliders change them. */
export const numbers = { D: 20, alignment: 0.125, cohesion: 0.01 };

export class TextbookFish extends Fish {
  separation(neighbours: Fish[]): Vector {
    let sum = Vector.zero;
    for (const other of neighbours) {
      const offset = other.position.minus(this.position);
      if (offset.length() < numbers.D) {
        sum = sum.plus(offset);
      }
    }
    return sum.times(-1);
  }

  alignment(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) {
      sum = sum.plus(other.velocity);
    }
    const mean = sum.dividedBy(neighbours.length);
    return mean.minus(this.velocity).times(numbers.alignment);
  }

  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) {
      sum = sum.plus(other.position);
    }
    const centre = sum.dividedBy(neighbours.length);
    return centre.minus(this.position).times(numbers.cohesion);
  }

  update(neighbours: Fish[]): void {
    const wanted = this.velocity
      .plus(this.separation(neighbours))
      .plus(this.alignment(neighbours))
      .plus(this.cohesion(neighbours));
    this.velocity = this.limitSpeed(wanted);
    this.swim(); // adds the velocity to the position
  }
}
