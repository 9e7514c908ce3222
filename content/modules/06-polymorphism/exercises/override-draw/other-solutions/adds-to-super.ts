import { Pen, Vector } from 'schooling';
import { Fish } from './fish';

export class HunterFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 60, 'skyblue');
  }

  draw(pen: Pen): void {
    super.draw(pen);
    pen.fill(255, 0, 0);
    pen.circle(this.position.x, this.position.y, 20);
  }
}
