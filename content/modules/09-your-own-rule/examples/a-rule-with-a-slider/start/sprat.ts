import { pointer, slider, Vector } from 'schooling';
import { Fish } from './fish';

export class Sprat extends Fish {
  steer(everyone: Fish[]): Vector {
    const ahead = this.velocity.withLength(0.03);
    return ahead.plus(this.beCurious());
  }

  beCurious(): Vector {
    // How hard it tries.
    const strength = 0.1;
    // What it looks at: the pointer.
    const hand = pointer();
    if (hand === undefined) return Vector.zero;
    // What it wants: to get there.
    const towards = hand.position.minus(this.position);
    return towards.withLength(strength);
  }
}
