import { Vector } from 'schooling';

export class Feeder {
  flakes: Vector[] = [];

  drop(place: Vector): void;
  drop(x: number, count: number): void;
  drop(first: Vector | number, count: number = 1): void {
    if (typeof first === 'number') {
      for (let i = 0; i < count; i++) {
        this.flakes.push(new Vector(first, 0));
      }
    } else {
      this.flakes.push(first);
    }
  }
}
