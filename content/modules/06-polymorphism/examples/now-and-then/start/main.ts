import { Pen, random, show } from 'schooling';

class Firefly {
  lightLeft: number = 0;

  update(): void {
    if (this.lightLeft > 0) {
      this.lightLeft = this.lightLeft - 1;
    } else if (random() < 0.01) {
      this.lightLeft = 3;
    }
  }

  draw(p: Pen): void {
    p.fill('slategray');
    if (this.lightLeft > 0) p.fill('yellow');
    p.circle(400, 250, 120);
  }
}

show(new Firefly());
