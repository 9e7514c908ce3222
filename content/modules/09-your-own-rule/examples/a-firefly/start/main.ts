import {
  click,
  noise,
  Pen,
  show,
  trails,
  Vector,
} from 'schooling';

class Firefly {
  home: Vector = new Vector(400, 250);
  steps: number = 0;

  update(): void {
    this.steps++;
    const place = click();
    if (place !== undefined) this.home = place;
  }

  draw(p: Pen): void {
    const time = this.steps / 5;
    const x = this.home.x + 400 * (noise(time, 1) - 0.5);
    const y = this.home.y + 400 * (noise(time, 2) - 0.5);
    p.noStroke();
    p.fill('gold');
    p.circle(x, y, 14);
  }
}

trails(0.95);
show(new Firefly());
