import { Pen, Vector } from 'schooling';
import { turnAtEdge } from './water';

export class Fish {
  position: Vector;
  velocity: Vector;
  colour: string;
  size: number = 30;

  constructor(position: Vector, velocity: Vector, colour: string) {
    this.position = position;
    this.velocity = velocity;
    this.colour = colour;
  }

  update(): void {
    this.velocity = this.velocity.plus(turnAtEdge(this.position));
    this.position = this.position.plus(this.velocity);
  }

  draw(p: Pen): void {
    p.fill(this.colour);
    p.circle(this.position.x, this.position.y, this.size);
  }
}

export class PreyFish extends Fish {
  velocity: Vector;

  dart(): void {
    this.velocity = this.velocity.times(3);
  }
}

export class HunterFish extends Fish {
  grow(): void {
    this.size = this.size + 30;
  }
}
