import { Pen } from 'schooling';
import { Vector } from './vector';

export class Dot {
  position: Vector;
  velocity: Vector;

  constructor(position: Vector, velocity: Vector) {
    this.position = position;
    this.velocity = velocity;
  }

  update(): void {
    const toMiddle = new Vector(400, 250).minus(this.position);
    const pull = toMiddle.limited(0.1);
    this.velocity = this.velocity.plus(pull).limited(6);
    this.position = this.position.plus(this.velocity);
  }

  draw(p: Pen): void {
    p.fill('gold');
    p.circle(this.position.x, this.position.y, 24);
  }
}
