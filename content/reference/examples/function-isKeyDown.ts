import { isKeyDown, Pen, show } from 'schooling';

class Crab {
  x: number = 400;

  update(): void {
    if (isKeyDown('ArrowLeft')) this.x -= 4;
    if (isKeyDown('ArrowRight')) this.x += 4;
  }

  draw(p: Pen): void {
    p.fill('tomato');
    p.ellipse(this.x, 400, 60, 30);
  }
}

show(new Crab());
