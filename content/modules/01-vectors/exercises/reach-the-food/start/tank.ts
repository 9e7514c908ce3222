// This file draws the tank. By module 4 you can write one like it.
import { Fish, Pen, show, Vector } from 'schooling';

export function swim(
  x: number,
  y: number,
  dx: number,
  dy: number,
): void {
  const fish = new Fish(new Vector(x, y), new Vector(dx, dy), 44);
  let steps = 0;
  show({
    width: 640,
    height: 400,
    update(): void {
      steps++;
      if (steps <= 100) fish.swim();
    },
    draw(p: Pen): void {
      p.stroke('#6f93a8');
      p.line(x, y, fish.position.x, fish.position.y);
      p.noStroke();
      p.fill('#f4d58d');
      p.circle(500, 100, 16);
      p.text('(500, 100)', 515, 95);
      fish.draw(p);
    },
  });
}
