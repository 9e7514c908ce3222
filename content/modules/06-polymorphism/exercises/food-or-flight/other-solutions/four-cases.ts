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
    const feed = flake
      ? flake.position.minus(this.position)
      : Vector.zero;
    const flee = hunter
      ? this.position.minus(hunter.position)
      : Vector.zero;
    if (flake && hunter)
      return (flee.length() <= feed.length() ? flee : feed).limited(
        0.25,
      );
    return feed.plus(flee).limited(0.25);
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
