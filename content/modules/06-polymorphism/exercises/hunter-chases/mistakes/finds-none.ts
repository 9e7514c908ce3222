import { Pen, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';

export class HunterFish extends Fish {
  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 56, 'tomato');
    this.sight = 220;
    this.maxSpeed = 3.4;
  }

  nearestPrey(aquarium: Aquarium): Fish | undefined {
    let nearest: Fish | undefined;
    let record = 0;
    for (const other of aquarium.fish) {
      const distance = this.position.distanceTo(other.position);
      if (
        !other.isHunter() &&
        this.canSee(other) &&
        distance < record
      ) {
        nearest = other;
        record = distance;
      }
    }
    return nearest;
  }

  steer(aquarium: Aquarium): Vector {
    const prey = this.nearestPrey(aquarium);
    if (prey === undefined) return Vector.zero;
    return prey.position.minus(this.position).withLength(0.15);
  }

  isHunter(): boolean {
    return true;
  }

  draw(p: Pen): void {
    const s = this.size;
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill('tomato');
    p.ellipse(0, 0, s, s * 0.3);
    p.triangle(s * 0.25, 0, -s * 0.1, s * 0.35, -s * 0.1, -s * 0.35);
    p.triangle(-s * 0.3, 0, -s * 0.7, s * 0.2, -s * 0.7, -s * 0.2);
    p.fill('white');
    p.circle(s * 0.33, 0, s * 0.08);
    p.pop();
  }
}
