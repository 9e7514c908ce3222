import { Fish, Pen, Vector } from 'schooling';
import { SchoolingFish } from './model';

export class Mackerel extends SchoolingFish {
  private favouriteDepth: number = 150;

  keepDepth(): number {
    return new Vector(0, this.favouriteDepth - this.position.y);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.keepDepth());
  }

  draw(p: Pen): void {
    super.draw(p);
  }
}
