import { Fish, Vector } from 'schooling';
import { PlainFish } from './plain-fish';

export class GatheringFish extends PlainFish {
  // Steer towards the centre of the neighbours.
  cohesion(neighbours: Fish[]): Vector {
    // Your code goes here.
    return Vector.zero;
  }
}
