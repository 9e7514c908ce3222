import { Vector } from 'schooling';

export class Feeder {
  flakes: Vector[] = [];

  drop(place: Vector): void {
    this.flakes.push(place);
  }
}
