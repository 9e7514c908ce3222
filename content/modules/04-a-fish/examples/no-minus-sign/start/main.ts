import { Pen, show } from 'schooling';

class Ball {
  x: number = 0;
  y: number = 100;
  fall: number = 0;

  update(): void {
    this.fall = this.fall + 0.2;
    if (this.y > 450) this.fall = Math.abs(this.fall);
    this.x = this.x + 1;
    this.y = this.y + this.fall;
  }

  draw(p: Pen): void {
    p.fill('gold');
    p.circle(this.x, this.y, 40);
  }
}

show(new Ball());
