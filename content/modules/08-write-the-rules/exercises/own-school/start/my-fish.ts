import { Fish, Pen, pointer, random, Vector } from 'schooling';
import { SchoolingFish } from './alignment';

export class MyFish extends SchoolingFish {
  // Your attribute and your rule go here.

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours);
  }

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill('white');
    p.triangle(10, 0, -8, 5, -8, -5);
    p.pop();
  }
}
