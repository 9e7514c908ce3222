import { Fish, Vector } from 'schooling';

// The velocity of the water at a place in the tank.
export function waterAt(place: Vector): Vector {
  const x = (200 - place.y) / 90;
  const y = Math.sin(place.x / 51) * 0.6;
  return new Vector(x, y);
}

export class DriftingFish extends Fish {
  swim(): void {
    super.swim();
    this.velocity = this.velocity.plus(waterAt(this.position));
  }
}
