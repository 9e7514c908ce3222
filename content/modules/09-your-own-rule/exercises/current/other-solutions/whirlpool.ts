import { Fish, Vector } from 'schooling';

// The velocity of the water at a place in the tank.
export function waterAt(place: Vector): Vector {
  return new Vector(320, 200).minus(place).rotated(1.4).limited(2);
}

export class DriftingFish extends Fish {
  swim(): void {
    this.position = waterAt(this.position).plus(this.position);
    super.swim();
  }
}
