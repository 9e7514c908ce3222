import type { Aquarium } from './aquarium.ts';
import type { Pen } from './pen.ts';
import { Vector } from './vector.ts';

/** A flake of food. It sinks, drifts with the current, and stays on the bottom. */
export class Food {
  position: Vector;
  /** How wide the flake is. */
  size: number = 5;
  /** How far it sinks in one step. */
  sinkSpeed: number = 0.5;

  constructor(position: Vector) {
    this.position = position;
  }

  /** One step of sinking. */
  update(aquarium: Aquarium): void {
    const bottom = aquarium.height - this.size / 2;
    if (this.position.y >= bottom) return;
    const drift = aquarium.current.plus(new Vector(0, this.sinkSpeed));
    const next = this.position.plus(drift.times(aquarium.timeStep));
    this.position = new Vector(next.x, Math.min(next.y, bottom));
  }

  /** Draws the flake. */
  draw(p: Pen): void {
    p.push();
    p.noStroke();
    p.fill('#f4d58d');
    p.circle(this.position.x, this.position.y, this.size);
    p.pop();
  }
}
