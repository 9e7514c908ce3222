// This file turns the wind, and draws it as a line.
import { Pen, show } from 'schooling';
import { Flag } from './flag';

const flag = new Flag();
flag.wind = flag.wind.rotated(0.7);

show(flag, {
  width: 640,
  height: 400,
  update(): void {
    flag.wind = flag.wind.rotated(0.01);
  },
  draw(p: Pen): void {
    const tip = flag.position.plus(flag.wind.withLength(160));
    p.stroke('#c3f06c');
    p.line(flag.position.x, flag.position.y, tip.x, tip.y);
    p.noStroke();
    p.fill('#c3f06c');
    p.textSize(22);
    p.text('wind', tip.x + 6, tip.y + 6);
  },
});
