import { Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';

export class PilotFish extends Fish {
  steer(aquarium: Aquarium): Vector {
    let sum = Vector.zero;
    for (const other of aquarium.fish) {
      if (other.size > this.size) {
        const towards = other.position.minus(this.position);
        sum = sum.plus(towards);
      }
    }
    return sum.withLength(0.1);
  }
}
