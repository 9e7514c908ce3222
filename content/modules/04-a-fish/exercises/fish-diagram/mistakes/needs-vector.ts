import { Pen, Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero;
  velocity: number = 0;
  size: number = 0;

  update(): void {}

  draw(p: Pen): void {
    p.point(0, 0);
  }
}
