import { Pen, show } from 'schooling';

class Animal {
  x: number;
  y: number = 440;

  constructor(x: number) {
    this.x = x;
  }

  draw(p: Pen): void {
    p.circle(this.x, this.y, 60);
  }
}

class Snail extends Animal {}

class Crab extends Animal {
  update(): void {
    this.x = this.x + 0.5;
  }
}

show(new Snail(100));
show(new Crab(250));
