import { Vector } from 'schooling';
import { Fish } from './fish';

export class Sprat extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(3, 1), 26);
    this.colour = 'silver';
  }
}
