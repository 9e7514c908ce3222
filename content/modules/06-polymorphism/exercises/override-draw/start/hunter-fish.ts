import { Pen, Vector } from 'schooling';
import { Fish } from './fish';

export class HunterFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 60, 'skyblue');
  }

  // Your draw goes here.
}
