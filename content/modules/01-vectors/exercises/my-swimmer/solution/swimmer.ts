import { Vector } from './vector';

export class Swimmer {
  position: Vector;
  velocity: Vector;
  colour: string;

  constructor(position: Vector, velocity: Vector, colour: string) {
    this.position = position;
    this.velocity = velocity;
    this.colour = colour;
  }

  // The tank calls this on every step.
  update(): void {
    this.position = this.position.plus(this.velocity);
  }
}
