import { type Pen, show } from 'schooling';

class Bubble {
  y: number = 380;

  update(): void {
    this.y = this.y - 1;
  }

  draw(p: Pen): void {
    p.fill('lightblue');
    p.circle(320, this.y, 30);
  }
}

show(new Bubble());
