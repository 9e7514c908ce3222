import { Fish, Pen, Vector } from 'schooling';
import { SchoolingFish } from './model';

export class Mackerel extends Fish {
  private favouriteDepth: number = 150;

  keepDepth(): Vector {
    return new Vector(0, this.favouriteDepth - this.position.y);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.keepDepth());
  }

  draw(p: Pen): void {
    super.draw(p);
  }
}
