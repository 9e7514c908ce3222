import { Vector } from 'schooling';
import { Fish } from './fish';

export class Pike extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(1.2, 0.5), 24);
    this.colour = 'deepskyblue';
  }
}
