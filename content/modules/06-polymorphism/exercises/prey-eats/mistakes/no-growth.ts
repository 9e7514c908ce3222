import { Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';
import { Food } from './food';

export class PreyFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 22, 'skyblue');
  }

  steer(aquarium: Aquarium): Vector {
    const flake = this.nearestFood(aquarium);
    if (flake === undefined) return Vector.zero;
    return flake.position.minus(this.position).withLength(0.2);
  }

  update(aquarium: Aquarium): void {
    super.update(aquarium);
    const flake = this.nearestFood(aquarium);
    if (flake === undefined || flake.isEaten) return;
    if (this.position.distanceTo(flake.position) < 12) {
      flake.isEaten = true;
    }
  }

  nearestFood(aquarium: Aquarium): Food | undefined {
    let nearest: Food | undefined;
    let record = this.sight;
    for (const flake of aquarium.food) {
      const distance = this.position.distanceTo(flake.position);
      if (distance < record) {
        nearest = flake;
        record = distance;
      }
    }
    return nearest;
  }
}
