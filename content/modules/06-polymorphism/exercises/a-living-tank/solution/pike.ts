import { Pen, Vector } from 'schooling';
import { Fish } from './fish';

export class Pike extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(1.2, 0.5), 80);
    this.colour = 'olivedrab';
    this.maxSpeed = 1.5;
  }

  isHunter(): boolean {
    return true;
  }

  // It lazily follows the first fish in the list.
  steer(everyone: Fish[]): Vector {
    return everyone[0].position.minus(this.position).withLength(0.02);
  }

  draw(p: Pen): void {
    super.draw(p);
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill('white');
    p.triangle(22, 5, 26, 12, 28, 5);
    p.triangle(15, 6, 18, 14, 21, 6);
    p.pop();
  }
}
