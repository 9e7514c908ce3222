import { degrees, radians } from './angles.ts';
import { Aquarium } from './aquarium.ts';
import { drawFish } from './fish-shape.ts';
import { Flock } from './flock.ts';
import type { Pen } from './pen.ts';
import { Vector } from './vector.ts';

/**
 * One fish. It knows only what it can see, and steers by a few small rules.
 * Extend this class and override a method to give your fish a mind of its own.
 */
export class Fish {
  /** Where the fish is. */
  position: Vector;
  /** How far it moves in one step, and which way. */
  velocity: Vector;
  /** From nose to tail. */
  size: number;
  /** The flock it belongs to, which holds the numbers that its rules use. */
  flock: Flock = Flock.none;
  /** The hunters that prey can see, or the prey that a hunter can see. */
  foes: Fish[] = [];
  /** How far the tail has come in its beat. */
  tailBeat: number;

  constructor(position: Vector, velocity: Vector = Vector.zero, size: number = 20) {
    this.position = position;
    this.velocity = velocity;
    this.size = size;
    this.tailBeat = position.x + position.y; // So that no two tails keep time.
  }

  /** The aquarium that the fish swims in. */
  get aquarium(): Aquarium {
    return this.flock.aquarium ?? Aquarium.none;
  }

  /** One step: steer, keep within the limits, then swim. `neighbours` are the flock mates it can see. */
  update(neighbours: Fish[]): void {
    const wanted = this.velocity.plus(this.steer(neighbours));
    this.velocity = this.limitSpeed(this.limitTurn(wanted));
    this.swim();
  }

  /** All the rules added together: the change in velocity that the fish wants. */
  steer(neighbours: Fish[]): Vector {
    const isHunter = this.flock.role === 'hunter';
    return this.separation(neighbours)
      .plus(this.alignment(neighbours))
      .plus(this.cohesion(neighbours))
      .plus(isHunter ? this.chase(this.foes) : this.flee(this.foes))
      .plus(this.turnAtEdge())
      .plus(this.avoidObstacles());
  }

  /** Steer away from neighbours that are too close. */
  separation(neighbours: Fish[]): Vector {
    const mode = this.flock.separationMode;
    let sum = Vector.zero;
    let count = 0;
    for (const other of neighbours) {
      if (!this.isTooClose(other)) continue;
      const away = this.position.minus(other.position);
      // In 'inverse' mode, the closer a fish is, the harder it pushes.
      sum = sum.plus(mode === 'inverse' ? away.withLength(1 / away.length()) : away);
      count++;
    }
    if (mode === 'mean' && count > 0) sum = sum.dividedBy(count);
    return sum.times(this.flock.separation);
  }

  /** Steer to swim the same way as the neighbours. */
  alignment(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.velocity);
    const meanVelocity = sum.dividedBy(neighbours.length);
    return meanVelocity.minus(this.velocity).times(this.flock.alignment);
  }

  /** Steer towards the centre of the neighbours. */
  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.position);
    const centre = sum.dividedBy(neighbours.length);
    return centre.minus(this.position).times(this.flock.cohesion);
  }

  /** Steer away from every hunter in sight. */
  flee(hunters: Fish[]): Vector {
    let sum = Vector.zero;
    for (const hunter of hunters) sum = sum.plus(this.position.minus(hunter.position));
    return sum.times(this.flock.flee);
  }

  /** Steer towards the centre of the prey in sight. */
  chase(prey: Fish[]): Vector {
    if (prey.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of prey) sum = sum.plus(other.position.minus(this.position));
    return sum.dividedBy(prey.length).times(this.flock.chase);
  }

  /** Steer back from the wall, when inside the margin along it. */
  turnAtEdge(): Vector {
    const { edges, width, height, margin, edgeTurn } = this.aquarium;
    if (edges !== 'turn') return Vector.zero;
    let x = 0;
    let y = 0;
    if (this.position.x < margin) x += edgeTurn;
    if (this.position.x > width - margin) x -= edgeTurn;
    if (this.position.y < margin) y += edgeTurn;
    if (this.position.y > height - margin) y -= edgeTurn;
    return new Vector(x, y);
  }

  /** Steer around the obstacles ahead. */
  avoidObstacles(): Vector {
    let sum = Vector.zero;
    for (const obstacle of this.aquarium.obstacles) {
      const offset = this.aquarium.offset(this.position, obstacle.position);
      sum = sum.plus(obstacle.deflect(offset, this.velocity));
    }
    return sum;
  }

  /** Whether the other fish is near enough to see, and not in the blind spot behind. */
  canSee(other: Fish): boolean {
    const offset = other.position.minus(this.position);
    const angle = Math.abs(degrees(this.velocity.angleTo(offset)));
    return offset.length() < this.flock.sight && angle <= this.flock.sightAngle / 2;
  }

  /** Whether the other fish is inside the protected zone. */
  isTooClose(other: Fish): boolean {
    return this.position.distanceTo(other.position) < this.flock.separationRadius;
  }

  /** The wanted velocity, turned back if it is a sharper turn than the fish can make in one step. */
  limitTurn(wanted: Vector): Vector {
    const turn = this.velocity.angleTo(wanted);
    const sharpest = radians(this.flock.maxTurn);
    if (Math.abs(turn) <= sharpest) return wanted;
    return this.velocity.rotated(Math.sign(turn) * sharpest).withLength(wanted.length());
  }

  /** The wanted velocity, made no slower than `minSpeed` and no faster than `maxSpeed`. */
  limitSpeed(wanted: Vector): Vector {
    const { minSpeed, maxSpeed } = this.flock;
    // The zero vector points nowhere, so the fish carries on the way it was going.
    if (wanted.length() === 0) return Vector.fromAngle(this.velocity.heading(), minSpeed);
    if (wanted.length() < minSpeed) return wanted.withLength(minSpeed);
    return wanted.limited(maxSpeed);
  }

  /** Move by the velocity, and drift with the current. */
  swim(): void {
    const { current, timeStep } = this.aquarium;
    this.position = this.position.plus(this.velocity.plus(current).times(timeStep));
    this.tailBeat += (2.4 * this.velocity.length()) / this.size;
  }

  /** Draw the fish, pointing the way it swims. */
  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    drawFish(p, this.size, this.flock.colour, this.flock.role, this.tailBeat);
    p.pop();
  }
}

/** The aquarium has a quicker way to the same answer, and uses it for fish that do not override `canSee`. */
export const usualCanSee = Fish.prototype.canSee;
