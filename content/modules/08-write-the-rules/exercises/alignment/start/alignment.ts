import { Fish, Vector } from 'schooling';
import { PoliteFish } from './separation';

export class SchoolingFish extends PoliteFish {
  // Steer to swim the same way as the neighbours.
  alignment(neighbours: Fish[]): Vector {
    // Your code goes here.
    return Vector.zero;
  }
}
