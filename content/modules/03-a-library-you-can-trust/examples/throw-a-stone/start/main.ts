import { Pen, show } from 'schooling';
import { Vector } from './vector';

class Stone {
  position: Vector = new Vector(40, 400);
  velocity: Vector = new Vector(2, -4);

  update(): void {
    const pull = new Vector(0, 0);
    this.velocity = this.velocity.plus(pull);
    this.position = this.position.plus(this.velocity);
  }

  draw(p: Pen): void {
    p.fill('silver');
    p.circle(this.position.x, this.position.y, 30);
  }
}

show(new Stone());
