import { Vector } from 'schooling';

export class Fish {
  position: Vector;
  velocity: Vector;
  size: number;
  colour: string;

  constructor(
    position: Vector,
    velocity: Vector,
    size: number,
    colour: string,
  ) {
    this.position = position;
    this.velocity = velocity;
    this.size = size;
    this.colour = colour;
  }
}

export class Puffer extends Fish {
  scares: number;

  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 25, 'khaki');
    this.scares = 0;
  }

  puffUp(): void {
    this.size = this.size * 2;
    this.scares = this.scares + 1;
  }
}
