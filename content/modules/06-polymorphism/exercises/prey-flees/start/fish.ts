import { Pen, Vector } from 'schooling';
import { Aquarium } from './aquarium';

const WIDTH = 800;
const HEIGHT = 500;
const MARGIN = 60;
const TURN = 0.35;

export class Fish {
  position: Vector;
  velocity: Vector;
  size: number;
  colour: string;
  sight: number = 110;
  maxSpeed: number = 3;
  isEaten: boolean = false;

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

  update(aquarium: Aquarium): void {
    const steering = this.steer(aquarium).plus(this.turnAtEdge());
    this.velocity = this.velocity.plus(steering).limited(this.maxSpeed);
    this.position = this.position.plus(this.velocity);
  }

  // A plain fish does not steer. Subclasses override this.
  steer(aquarium: Aquarium): Vector {
    return Vector.zero;
  }

  isHunter(): boolean {
    return false;
  }

  canSee(other: Fish): boolean {
    return this.position.distanceTo(other.position) < this.sight;
  }

  turnAtEdge(): Vector {
    let x = 0;
    let y = 0;
    if (this.position.x < MARGIN) x = TURN;
    if (this.position.x > WIDTH - MARGIN) x = -TURN;
    if (this.position.y < MARGIN) y = TURN;
    if (this.position.y > HEIGHT - MARGIN) y = -TURN;
    return new Vector(x, y);
  }

  draw(p: Pen): void {
    const s = this.size;
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill(this.colour);
    p.triangle(s / 2, 0, -s / 2, s / 4, -s / 2, -s / 4);
    p.pop();
  }
}
