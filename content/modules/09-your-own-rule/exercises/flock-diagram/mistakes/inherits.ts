import { Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero;
  velocity: Vector = Vector.zero;
  flock: Flock = new Flock();
}

export class Flock extends Fish {
  fish: Fish[] = []; // @aggregation
  separation: number = 0;
  alignment: number = 0;
  cohesion: number = 0;

  update(): void {}
}
