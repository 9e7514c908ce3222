import { Vector } from 'schooling';
import { Fish } from './fish';

export class HunterFish extends Fish {
  eaten = 0;

  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 50, 'tomato');
  }

  grow(): void {
    this.eaten++;
    this.size = 50 + 4 * this.eaten;
  }
}
