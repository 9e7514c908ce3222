import { Pen, Vector } from 'schooling';

export abstract class Fish {
  protected size: number = 0;
  position: Vector = Vector.zero;
  velocity: Vector = Vector.zero;

  update(): void {}

  draw(p: Pen): void {
    p.point(0, 0);
  }
}

export class PreyFish extends Fish {
  flee(hunter: HunterFish): Vector {
    return hunter.position;
  }
}

export class HunterFish extends Fish {
  eaten: number = 0;

  grow(): void {}
}
