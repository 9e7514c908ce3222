// This file runs your tests, and lists them in the tank.
import { Pen, show } from 'schooling';
import { results } from './expect';
import { testVector } from './tests';

testVector();

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    const gap = Math.min(32, 370 / results.length);
    p.textSize(gap * 0.65);
    for (const [row, { name, passed }] of results.entries()) {
      p.fill(passed ? '#9fe3b0' : '#ff9d94');
      p.text(
        `${passed ? '✓' : '✕'}  ${name}`,
        24,
        10 + gap * (row + 1),
      );
    }
  },
});
