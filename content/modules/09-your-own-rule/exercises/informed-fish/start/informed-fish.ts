import { Fish, Pen, random, slider, Vector } from 'schooling';

export const FOOD = new Vector(500, 110);
const share = slider('Share that knows', 0, 1, 0.25);

export class InformedFish extends Fish {
  isInformed: boolean = false;

  seekFood(): Vector {
    return Vector.zero;
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours);
  }

  draw(p: Pen): void {
    this.flock.colour = this.isInformed ? 'greenyellow' : 'lightblue';
    super.draw(p);
  }
}
