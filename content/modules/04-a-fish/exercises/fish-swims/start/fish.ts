import { Pen, Vector } from 'schooling';

export class Fish {
  position: Vector;
  velocity: Vector;
  size: number;

  constructor(position: Vector, velocity: Vector, size: number) {
    this.position = position;
    this.velocity = velocity;
    this.size = size;
  }

  update(): void {
    // Move by the velocity.
  }

  draw(p: Pen): void {
    // Replace this with a triangle.
    p.circle(this.position.x, this.position.y, 10);
  }
}
