import { Fish, Pen, random, slider, Vector } from 'schooling';

export const FOOD = new Vector(500, 110);
const share = slider('Share that knows', 0, 1, 0.25);

export class InformedFish extends Fish {
  isInformed: boolean = random() < share;

  seekFood(): Vector {
    if (!this.isInformed) return Vector.zero;
    return FOOD.minus(this.position).withLength(0.15);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.seekFood());
  }

  draw(p: Pen): void {
    this.flock.colour = this.isInformed ? 'greenyellow' : 'lightblue';
    super.draw(p);
  }
}
