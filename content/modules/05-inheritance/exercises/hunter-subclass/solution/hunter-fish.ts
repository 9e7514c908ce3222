import { Vector } from 'schooling';
import { Fish } from './fish';

export class HunterFish extends Fish {
  eaten: number;

  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 50, 'tomato');
    this.eaten = 0;
  }

  grow(): void {
    this.eaten = this.eaten + 1;
    this.size = this.size + 4;
  }
}
