import { Pen, Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero;
  velocity: Vector = Vector.zero;

  update(): void {}

  draw(p: Pen): void {
    p.point(0, 0);
  }
}

export class PreyFish extends Fish {
  flee(): void {}
}

export class HunterFish extends Fish {
  eaten: number = 0;

  grow(): void {}
}
