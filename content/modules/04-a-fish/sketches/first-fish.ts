import { type Pen, show, Vector } from 'schooling';

const [WIDTH, HEIGHT, MARGIN] = [720, 280, 80];

class Fish {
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
    const inwards = (place: number, size: number): number =>
      Number(place < MARGIN) - Number(place > size - MARGIN);
    return new Vector(
      inwards(this.position.x, WIDTH),
      inwards(this.position.y, HEIGHT),
    ).times(0.08);
  }

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.scale(this.size);
    p.noStroke();
    p.fill('gold');
    p.triangle(0.5, 0, -0.5, 0.25, -0.5, -0.25);
    p.pop();
  }
}

show({ width: WIDTH, height: HEIGHT, update: () => undefined });
show(new Fish(new Vector(150, 120), new Vector(2.4, 1), 44));
show(new Fish(new Vector(500, 180), new Vector(-1.4, -1.2), 30));
show(new Fish(new Vector(360, 100), new Vector(-2.6, 0.6), 22));
