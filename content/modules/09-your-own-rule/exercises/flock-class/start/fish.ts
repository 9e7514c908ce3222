import { Pen, random, Vector } from 'schooling';
import { Flock } from './flock';

export class Fish {
  flock: Flock;
  position: Vector = new Vector(random(800), random(500));
  velocity: Vector = Vector.fromAngle(random(6.28), 2);

  constructor(flock: Flock) {
    this.flock = flock;
  }

  update(mates: Fish[]): void {
    const home = new Vector(400, 250).minus(this.position);
    let wanted = this.velocity.plus(this.steer(mates));
    if (home.length() > 190)
      wanted = wanted.plus(home.withLength(0.12));
    this.velocity = wanted.withLength(2.5);
    this.position = this.position.plus(this.velocity);
  }

  // All three rules in one loop, with the flock's strengths.
  steer(mates: Fish[]): Vector {
    let push = Vector.zero;
    let pull = Vector.zero;
    let count = 0;
    for (const other of mates) {
      const offset = other.position.minus(this.position);
      if (other === this || offset.length() > 90) continue;
      if (offset.length() < 18) push = push.minus(offset);
      const difference = other.velocity.minus(this.velocity);
      pull = pull.plus(difference.times(this.flock.alignment));
      pull = pull.plus(offset.times(this.flock.cohesion));
      count++;
    }
    if (count === 0) return Vector.zero;
    return push
      .times(this.flock.separation)
      .plus(pull.dividedBy(count));
  }

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill(this.flock.colour);
    p.triangle(10, 0, -10, 5, -10, -5);
    p.pop();
  }
}
