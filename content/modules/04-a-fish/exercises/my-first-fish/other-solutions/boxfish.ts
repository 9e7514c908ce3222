import { Pen, Vector } from 'schooling';

const WIDTH = 800;
const HEIGHT = 500;
const MARGIN = 100;
const TURN = 0.1;

export class Fish {
  position: Vector;
  velocity: Vector;
  size: number;

  constructor(position: Vector, velocity: Vector, size: number) {
    this.position = position;
    this.velocity = velocity;
    this.size = size;
  }

  update(): void {
    this.velocity = this.velocity.plus(this.turnAtEdge());
    this.position = this.position.plus(this.velocity);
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
    p.fill('gold');
    p.square(-s / 2, -s / 2, s, 6);
    p.rect(-s, -4, s / 2, 8);
    p.fill(0);
    p.circle(s / 4, Math.sin(this.position.x / 20) * 3, 8);
    p.pop();
  }
}
