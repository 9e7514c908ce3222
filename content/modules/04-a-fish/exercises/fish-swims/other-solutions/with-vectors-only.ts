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
    this.position = this.position.plus(this.velocity);
  }

  draw(p: Pen): void {
    const ahead = this.velocity.withLength(this.size);
    const side = new Vector(-ahead.y, ahead.x).times(0.3);
    const nose = this.position.plus(ahead);
    const left = this.position.minus(side);
    const right = this.position.plus(side);
    p.triangle(left.x, left.y, nose.x, nose.y, right.x, right.y);
  }
}
