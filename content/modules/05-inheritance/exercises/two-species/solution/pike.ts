import { Vector } from 'schooling';
import { Fish } from './fish';

export class Pike extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(1.2, 0.5), 80);
    this.colour = 'olivedrab';
  }
}
