import { degrees, Vector } from 'schooling';

export class Torch {
  position: Vector = new Vector(120, 200);
  direction: Vector = new Vector(1, 0);

  shinesOn(place: Vector): boolean {
    const offset = place.minus(this.position);
    const angle = degrees(this.direction.angleTo(offset));
    return angle < 20;
  }
}
