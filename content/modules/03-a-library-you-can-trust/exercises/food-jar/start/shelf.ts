// This file draws the jar. You only need to use it.
import { Pen, show } from 'schooling';

const days: { given: number; left: number }[] = [];

/** Shows one day: what the fish got, and what was left in the jar. */
export function showDay(given: number, left: number): void {
  days.push({ given, left });
}

function drawFlakes(p: Pen, count: number, x: number, y: number): void {
  p.fill(count < 0 ? '#ff8a7e' : '#f4d58d');
  for (let i = 0; i < Math.min(12, Math.abs(count)); i++) {
    p.circle(x - 30 + (i % 4) * 20, y - Math.floor(i / 4) * 20, 15);
  }
}

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    p.noStroke();
    p.textSize(22);
    p.textAlign(p.CENTER);
    for (const [day, { given, left }] of days.entries()) {
      const x = 95 + day * 150;
      p.fill('#cfe6f030');
      p.rect(x - 50, 70, 100, 110, 12);
      drawFlakes(p, left, x, 160);
      p.text(`left: ${left}`, x, 212);
      drawFlakes(p, given, x, 290);
      p.text(`given: ${given}`, x, 335);
      p.fill('#e8f4f8');
      p.text(`Day ${day + 1}`, x, 50);
    }
  },
});
