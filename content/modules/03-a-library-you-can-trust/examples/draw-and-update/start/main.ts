import { Pen, show } from 'schooling';

class Bubble {
  x: number = 400;
  y: number = 480;

  update(): void {
    this.y = this.y - 1;
    if (this.y < 0) this.y = 480;
  }

  draw(p: Pen): void {
    p.fill('lightblue');
    p.circle(this.x, 250, 40);
  }
}

show(new Bubble());
