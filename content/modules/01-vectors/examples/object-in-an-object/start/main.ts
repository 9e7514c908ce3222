import { drop } from './tank';
import { Vector } from './vector';

class Flake {
  position: Vector;

  constructor(position: Vector) {
    this.position = position;
  }

  update(): void {
    const move = new Vector(0, 1);
    this.position = this.position.plus(move);
  }
}

drop(new Flake(new Vector(200, 20)));
drop(new Flake(new Vector(350, 120)));
