import { Pen, show } from 'schooling';

class Bubble {
  y: number = 500;

  update(): void {
    this.y = this.y < 0 ? 500 : this.y - 2;
  }

  draw(p: Pen): void {
    p.noFill();
    p.circle(400, this.y, 40);
  }
}

show(new Bubble());
