// This file draws the meter. You only need to use it.
import { Pen, show } from 'schooling';

export const levels: number[] = [];

export function showMeter(level: number): void {
  levels.push(level);
  show({
    width: 640,
    height: 400,
    draw(p: Pen): void {
      p.noStroke();
      p.fill('#ffffff30');
      p.rect(220, 200, 360, 60);
      p.fill(level < 0 ? '#ff8a7e' : '#63ebcb');
      p.rect(220, 200, 3.6 * level, 60);
      p.textSize(40);
      p.text(`Oxygen: ${level}%`, 220, 170);
    },
  });
}
