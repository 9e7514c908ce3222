import { random, Vector } from 'schooling';
import { Fish } from './fish';

export class Guppy extends Fish {
  constructor(position: Vector) {
    super(position, new Vector(random(-3, 3), random(-2, 2)), 24);
    this.colour = 'deepskyblue';
  }
}
