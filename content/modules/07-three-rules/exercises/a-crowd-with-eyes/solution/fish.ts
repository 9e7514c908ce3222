import { Pen, Vector } from 'schooling';

const WIDTH = 800;
const HEIGHT = 500;
const MARGIN = 100;
const TURN = 0.25;

export class Fish {
  position: Vector;
  velocity: Vector;
  size: number;
  colour: string = 'darkorange';
  maxSpeed: number = 3;
  sight: number = 90;
  neighbours: Fish[] = [];

  constructor(position: Vector, velocity: Vector, size: number) {
    this.position = position;
    this.velocity = velocity;
    this.size = size;
  }

  update(everyone: Fish[]): void {
    this.neighbours = this.findNeighbours(everyone);
    const steering = this.steer(everyone).plus(this.turnAtEdge());
    this.velocity = this.velocity.plus(steering).limited(this.maxSpeed);
    this.position = this.position.plus(this.velocity);
  }

  canSee(other: Fish): boolean {
    if (other === this) return false;
    return this.position.distanceTo(other.position) < this.sight;
  }

  findNeighbours(everyone: Fish[]): Fish[] {
    const found: Fish[] = [];
    for (const other of everyone) {
      if (this.canSee(other) && !other.isHunter()) found.push(other);
    }
    return found;
  }

  steer(everyone: Fish[]): Vector {
    return Vector.zero;
  }

  isHunter(): boolean {
    return false;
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
    p.triangle(-s * 0.2, 0, -s * 0.6, s * 0.2, -s * 0.6, -s * 0.2);
    p.ellipse(0, 0, s * 0.8, s * 0.45);
    p.fill('white');
    p.ellipse(0, 0, s * 0.12, s * 0.45);
    p.fill('black');
    p.circle(s * 0.25, -s * 0.04, s * 0.07);
    p.pop();
  }
}
