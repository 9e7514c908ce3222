import { Pen, Vector } from 'schooling';
import { Fish } from './fish';

export class Pike extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(1.2, 0.5), 80);
    this.colour = 'olivedrab';
    this.maxSpeed = 1.5;
  }

  isHunter(): boolean {
    return true;
  }

  // It lazily follows the first fish in the list.
  steer(others: Fish[]): Vector {
    return others[0].position.minus(this.position).withLength(0.02);
  }
}
