import { Fish, Food, random, Vector } from 'schooling';
import { FLOOR } from './scenery';

/** It schools and flees as any fish does. It also feeds, and now and then rests on the bottom. */
export class Prey extends Fish {
  /** An informed fish knows where the food is, however far away. The others follow it without knowing why. */
  isInformed: boolean = random() < 0.15;
  restLeft: number = 0;

  update(neighbours: Fish[]): void {
    if (this.foes.length > 0) this.restLeft = 0;
    else if (this.position.y > FLOOR - 110 && random() < 0.0012)
      this.restLeft = random(200, 420);
    if (this.restLeft > 0) {
      this.restLeft--;
      this.velocity = this.velocity.plus(this.rest());
      this.swim();
    } else {
      super.update(neighbours);
    }
    if (this.position.y > FLOOR)
      this.position = new Vector(this.position.x, FLOOR);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.feed());
  }

  rest(): Vector {
    const drift = Math.sign(this.velocity.x) * 0.3;
    return new Vector(drift, (FLOOR - 3 - this.position.y) * 0.025)
      .minus(this.velocity)
      .times(0.08);
  }

  feed(): Vector {
    const flake = this.nearestFood();
    if (!flake || this.foes.length > 0) return Vector.zero;
    const offset = flake.position.minus(this.position);
    if (offset.length() < 10 && this.aquarium.remove(flake))
      this.size = Math.min(this.size + 1, this.flock.size * 1.4);
    return offset.withLength(0.36);
  }

  private nearestFood(): Food | undefined {
    let nearest: Food | undefined;
    let reach = this.isInformed ? Infinity : 60;
    for (const flake of this.aquarium.food) {
      const distance = this.position.distanceTo(flake.position);
      if (distance < reach && flake.position.y > 15)
        [nearest, reach] = [flake, distance];
    }
    return nearest;
  }
}
