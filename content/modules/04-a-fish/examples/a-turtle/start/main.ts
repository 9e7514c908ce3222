import { Pen, show, Vector } from 'schooling';

class Turtle {
  position: Vector = new Vector(50, 250);
  velocity: Vector = new Vector(1, -2.5);

  update(): void {
    this.velocity = this.velocity.plus(this.keepDepth());
    this.position = this.position.plus(this.velocity);
  }

  keepDepth(): Vector {
    let y = 0;
    if (this.position.y < 150) y = 0.05;
    return new Vector(0, y);
  }

  draw(p: Pen): void {
    const y = this.position.y;
    p.fill('seagreen');
    if (y < 150 || y > 350) p.fill('gold');
    p.circle(this.position.x, y, 50);
  }
}

show(new Turtle());
