import { Fish, pointer, Vector } from 'schooling';

export class CuriousFish extends Fish {
  seek(target: Vector): Vector {
    // Your code goes here.
    return Vector.zero;
  }

  fleeFrom(enemy: Vector): Vector {
    // And here.
    return Vector.zero;
  }

  steer(neighbours: Fish[]): Vector {
    const usual = super.steer(neighbours);
    const hand = pointer();
    if (hand === undefined) return usual;
    if (hand.pressed) return usual.plus(this.fleeFrom(hand.position));
    return usual.plus(this.seek(hand.position));
  }
}
