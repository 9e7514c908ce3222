import { Pen, Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero;
  velocity: Vector = Vector.zero;
  protected size: number = 0;
  colour: string = '';

  update(): void {}

  draw(p: Pen): void {
    p.point(0, 0);
  }
}
