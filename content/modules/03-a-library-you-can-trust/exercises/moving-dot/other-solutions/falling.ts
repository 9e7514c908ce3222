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
    this.position = this.velocity.plus(this.position);
    this.velocity = this.velocity.plus(new Vector(0, 0.05));
    this.velocity = this.velocity.limited(4);
  }

  draw(p: Pen): void {
    p.fill('gold');
    p.circle(this.position.x, this.position.y, 24);
  }
}
