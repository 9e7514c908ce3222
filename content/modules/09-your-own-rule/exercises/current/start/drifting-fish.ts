import { Fish, Vector } from 'schooling';

// The velocity of the water at a place in the tank.
export function waterAt(place: Vector): Vector {
  return Vector.zero;
}

export class DriftingFish extends Fish {
  swim(): void {
    super.swim();
    // Let the water carry the fish here.
  }
}
