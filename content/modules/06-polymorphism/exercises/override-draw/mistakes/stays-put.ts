import { Pen, Vector } from 'schooling';
import { Fish } from './fish';

export class HunterFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 60, 'skyblue');
  }

  draw(p: Pen): void {
    const s = this.size;
    p.push();
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill('tomato');
    p.ellipse(0, 0, s, s * 0.3);
    p.triangle(s * 0.25, 0, -s * 0.1, s * 0.35, -s * 0.1, -s * 0.35);
    p.triangle(-s * 0.3, 0, -s * 0.7, s * 0.2, -s * 0.7, -s * 0.2);
    p.fill('white');
    p.circle(s * 0.33, 0, s * 0.08);
    p.pop();
  }
}
