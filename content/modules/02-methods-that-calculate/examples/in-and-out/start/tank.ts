// This file draws fish at places. You only need to use it.
import { Pen, show } from 'schooling';

type Arrow = { x: number; y: number };

const COLOURS = ['gold', 'skyblue', 'tomato', 'plum'];
export const shown: { name: string; at: Arrow }[] = [];

export function showFish(name: string, at: Arrow): void {
  shown.push({ name, at });
}

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    for (const [index, { name, at }] of shown.entries()) {
      p.fill(COLOURS[index % COLOURS.length]);
      drawFish(p, at, { x: 1, y: 0 }, 50);
      p.noStroke();
      p.textSize(24);
      p.text(`${name} (${at.x}, ${at.y})`, at.x + 30, at.y + 8);
    }
  },
});

function drawFish(
  p: Pen,
  at: Arrow,
  facing: Arrow,
  s: number,
): void {
  p.push();
  p.translate(at.x, at.y);
  p.rotate(Math.atan2(facing.y, facing.x));
  p.noStroke();
  p.triangle(-s * 0.2, 0, -s * 0.6, s * 0.2, -s * 0.6, -s * 0.2);
  p.ellipse(0, 0, s * 0.8, s * 0.42);
  p.fill('#06202f');
  p.circle(s * 0.24, -s * 0.04, s * 0.08);
  p.pop();
}
