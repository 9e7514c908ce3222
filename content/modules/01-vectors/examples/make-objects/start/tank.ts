// This file draws bubbles. You only need to use it.
import { Pen, show } from 'schooling';

type Round = { size: number; colour?: string };

export const bubbles: Round[] = [];
let time = 0;

export function showBubble(bubble: Round): void {
  bubbles.push(bubble);
}

show({
  width: 640,
  height: 400,
  update(): void {
    time++;
  },
  draw(p: Pen): void {
    for (const [place, bubble] of bubbles.entries()) {
      const x = (640 * (place + 0.5)) / bubbles.length;
      const y = 180 + 12 * Math.sin(time / 40 + place * 2);
      p.stroke('#cfe6f0');
      p.fill(bubble?.colour ?? '#cfe6f030');
      p.circle(x, y, Number(bubble?.size) || 0);
      p.noStroke();
      p.fill('#e8f4f8');
      p.textSize(26);
      p.textAlign(p.CENTER);
      p.text(`size: ${bubble?.size}`, x, 360);
    }
  },
});
