// This file draws the shark, and a line to each flake that it smells.
import { Pen, random, show, Vector } from 'schooling';
import { Shark } from './shark';

export const shark = new Shark();
const flakes = Array.from(
  { length: 40 },
  () => new Vector(random(640), random(400)),
);

show({
  width: 640,
  height: 400,
  update(): void {
    shark.update(flakes);
    if (shark.position.x > 640)
      shark.position = new Vector(0, 200);
  },
  draw(p: Pen): void {
    const { x, y } = shark.position;
    p.stroke('#ffe58a');
    for (const flake of shark.smelled)
      p.line(x, y, flake.x, flake.y);
    p.noStroke();
    p.fill('#f4d58d');
    for (const flake of flakes) p.circle(flake.x, flake.y, 9);
    p.fill('tomato');
    p.triangle(x + 30, y, x - 30, y + 14, x - 30, y - 14);
  },
});
