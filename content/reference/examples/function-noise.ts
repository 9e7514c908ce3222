import { noise, Pen, show } from 'schooling';

class Waves {
  steps: number = 0;

  update(): void {
    this.steps++;
  }

  draw(p: Pen): void {
    for (let x = 0; x < p.width; x += 10)
      p.circle(x, 150 + 200 * noise(x / 150, this.steps / 100), 6);
  }
}

show(new Waves());
