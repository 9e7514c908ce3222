import { Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero;
  velocity: Vector = Vector.zero;
}

export class Flock {
  update(): void {}
}
