import { Pen, Vector } from 'schooling';
import { Fish } from './fish';

export class Catfish extends Fish {
  // It likes the bottom.
  steer(everyone: Fish[]): Vector {
    return new Vector(0, 0.1);
  }

  draw(p: Pen): void {
    super.draw(p);
    p.fill('white');
    p.circle(this.position.x, this.position.y, 8);
  }
}
