import { Fish, Pen, Vector } from 'schooling';
import { SchoolingFish } from './model';

export class Clownfish extends SchoolingFish {
  home: Vector = new Vector(100, 300);

  protected stayNearHome(): Vector {
    return this.home.minus(this.position);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.stayNearHome());
  }

  draw(p: Pen): void {
    super.draw(p);
  }
}
