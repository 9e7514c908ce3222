import { Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';

export class PreyFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 22, 'skyblue');
  }

  steer(aquarium: Aquarium): Vector {
    // Your code goes here.
    return Vector.zero;
  }
}
