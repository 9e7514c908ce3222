import type { Pen } from './pen.ts';
import { Vector } from './vector.ts';

/** How many steps ahead a fish looks for obstacles. */
const LOOK_AHEAD = 20;
/** How much room a fish wants when it passes one. */
const CLEARANCE = 10;

/** A round rock. Fish steer round it, and never get inside. */
export class Obstacle {
  position: Vector;
  radius: number;

  constructor(position: Vector, radius: number = 40) {
    this.position = position;
    this.radius = radius;
  }

  /** The sideways push on a fish that is about to hit the rock. `offset` is the arrow from the fish to the rock. */
  deflect(offset: Vector, velocity: Vector): Vector {
    const speed = velocity.length();
    const gap = Math.max(0, offset.length() - this.radius);
    if (gap >= speed * LOOK_AHEAD || offset.dot(velocity) <= 0) return Vector.zero;
    const right = velocity.normalized().rotated(Math.PI / 2);
    const toTheRight = offset.dot(right);
    if (Math.abs(toTheRight) > this.radius + CLEARANCE) return Vector.zero;
    const urgency = 1 - gap / (speed * LOOK_AHEAD);
    return right.times((toTheRight > 0 ? -0.25 : 0.25) * urgency * speed);
  }

  /** Draws the rock. */
  draw(p: Pen): void {
    p.push();
    p.noStroke();
    p.fill('#35566b');
    p.circle(this.position.x, this.position.y, this.radius * 2);
    p.pop();
  }
}
