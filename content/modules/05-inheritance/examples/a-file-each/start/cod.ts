import { Vector } from 'schooling';
import { Fish } from './fish';

export class Cod extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(1, -0.5), 90);
    this.colour = 'seagreen';
  }
}
