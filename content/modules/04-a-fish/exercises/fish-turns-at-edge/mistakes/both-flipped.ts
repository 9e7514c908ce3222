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
    this.bounce();
  }

  bounce(): void {
    if (this.position.x < 0 || this.position.x > WIDTH) {
      this.velocity = new Vector(-this.velocity.x, this.velocity.y);
    }
    if (this.position.y < 0 || this.position.y > HEIGHT) {
      this.velocity = this.velocity.times(-1);
    }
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
    p.triangle(s / 2, 0, -s / 2, s / 4, -s / 2, -s / 4);
    p.pop();
  }
}
