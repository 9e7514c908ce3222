import { Pen, Vector } from 'schooling';
import { turnAtEdge } from './water';

export class Fish {
  size = 30;

  constructor(
    public position: Vector,
    public velocity: Vector,
    protected colour: string,
  ) {}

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
  dart(): void {
    this.velocity = this.velocity.times(3);
  }
}

export class HunterFish extends Fish {
  grow(): void {
    this.size = this.size + 30;
  }
}
