import { Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';

export class Follower extends Fish {
  choose(aquarium: Aquarium): Fish | undefined {
    let best: Fish | undefined;
    let record = -Infinity;
    for (const other of aquarium.fish) {
      if (!other.isEaten && other.size > record) {
        best = other;
        record = other.size;
      }
    }
    return best;
  }

  steer(aquarium: Aquarium): Vector {
    const leader = this.choose(aquarium);
    if (leader === undefined) return Vector.zero;
    return leader.position.minus(this.position).withLength(0.2);
  }
}
