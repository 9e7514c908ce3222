import { Fish, pointer, Vector } from 'schooling';

export class CuriousFish extends Fish {
  seek(target: Vector): Vector {
    const toTarget = target.minus(this.position);
    const wanted = toTarget.withLength(this.flock.maxSpeed);
    return wanted.minus(this.velocity).times(0.05);
  }

  fleeFrom(enemy: Vector): Vector {
    const away = this.position.minus(enemy);
    if (away.length() >= 120) return Vector.zero;
    return this.seek(enemy).times(-1);
  }

  steer(neighbours: Fish[]): Vector {
    const usual = super.steer(neighbours);
    const hand = pointer();
    if (hand === undefined) return usual;
    if (hand.pressed) return usual.plus(this.fleeFrom(hand.position));
    return usual.plus(this.seek(hand.position));
  }
}
