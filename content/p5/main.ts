import { Pen, show, Vector } from 'schooling';

class Fish {
  position: Vector;
  velocity: Vector;

  constructor(position: Vector) {
    this.position = position;
    this.velocity = new Vector(3, 0);
  }

  seek(target: Vector): Vector {
    const way = target.minus(this.position);
    return way.withLength(0.05);
  }

  update(): void {
    const middle = new Vector(400, 250);
    const wanted = this.velocity.plus(this.seek(middle));
    this.velocity = wanted.limited(4);
    this.position = this.position.plus(this.velocity);
  }

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill('orange');
    p.ellipse(0, 0, 50, 24);
    p.triangle(-18, 0, -38, 12, -38, -12);
    p.pop();
  }
}

show(new Fish(new Vector(100, 100)));
