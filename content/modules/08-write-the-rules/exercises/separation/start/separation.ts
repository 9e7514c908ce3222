import { Fish, Vector } from 'schooling';
import { GatheringFish } from './cohesion';

export class PoliteFish extends GatheringFish {
  // Steer away from the neighbours that are too close.
  separation(neighbours: Fish[]): Vector {
    // Your code goes here.
    return Vector.zero;
  }
}
