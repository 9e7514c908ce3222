import { Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';
import { Food } from './food';

export class PreyFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 22, 'skyblue');
  }

  steer(aquarium: Aquarium): Vector {
    const hunter = this.nearestHunter(aquarium);
    const flake = this.nearestFood(aquarium);
    let toFood = 0;
    if (flake !== undefined)
      toFood = this.position.distanceTo(flake.position);
    if (hunter !== undefined) {
      const away = this.position.minus(hunter.position);
      if (away.length() < toFood) return away.withLength(0.3);
    }
    if (flake === undefined) return Vector.zero;
    return flake.position.minus(this.position).withLength(0.2);
  }

  update(aquarium: Aquarium): void {
    super.update(aquarium);
    const flake = this.nearestFood(aquarium);
    if (flake === undefined || flake.isEaten) return;
    if (this.position.distanceTo(flake.position) < 12) {
      flake.isEaten = true;
      this.size = this.size + 1;
    }
  }

  nearestHunter(aquarium: Aquarium): Fish | undefined {
    let nearest: Fish | undefined;
    let record = this.sight;
    for (const other of aquarium.fish) {
      const distance = this.position.distanceTo(other.position);
      if (other.isHunter() && distance < record) {
        nearest = other;
        record = distance;
      }
    }
    return nearest;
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
