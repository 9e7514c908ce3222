import { Pen, Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero;
  velocity: Vector = Vector.zero;
  size: number = 0;

  update(): void {}

  draw(): void {}
}
