import { Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';

export class PreyFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 22, 'skyblue');
  }

  steer(aquarium: Aquarium): Vector {
    let sum = Vector.zero;
    for (const other of aquarium.fish) {
      if (other.isHunter() && this.canSee(other)) {
        sum = sum.plus(other.position.minus(this.position));
      }
    }
    return sum.withLength(0.3);
  }
}
