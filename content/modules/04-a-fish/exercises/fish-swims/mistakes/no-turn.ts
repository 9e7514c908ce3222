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
    const s = this.size;
    p.push();
    p.translate(this.position.x, this.position.y);
    p.noStroke();
    p.fill('gold');
    p.triangle(s / 2, 0, -s / 2, s / 4, -s / 2, -s / 4);
    p.pop();
  }
}
