import { Fish, Pen, random, slider, Vector } from 'schooling';

export const FOOD = new Vector(500, 110);
const share = slider('Share that knows', 0, 1, 0.25);

export class InformedFish extends Fish {
  isInformed: boolean = random() < share;

  seekFood(): Vector {
    const wanted = FOOD.minus(this.position).withLength(3);
    return wanted.minus(this.velocity).times(0.06);
  }

  steer(neighbours: Fish[]): Vector {
    const usual = super.steer(neighbours);
    return this.isInformed ? usual.plus(this.seekFood()) : usual;
  }

  draw(p: Pen): void {
    this.flock.colour = this.isInformed ? 'greenyellow' : 'lightblue';
    super.draw(p);
  }
}
