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
    // Change the velocity, limit it, and move.
  }

  draw(p: Pen): void {
    p.fill('gold');
    p.circle(400, 250, 24);
  }
}
