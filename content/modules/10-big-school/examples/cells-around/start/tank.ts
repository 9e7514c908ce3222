// This file draws a grid, with some cells lit. You only need to use it.
import { Pen, show } from 'schooling';

export const lit = new Set<string>();

export function light(column: number, row: number): void {
  lit.add(`${column},${row}`);
}

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    p.noStroke();
    for (let column = 0; column < 8; column++) {
      for (let row = 0; row < 5; row++) {
        p.fill(
          lit.has(`${column},${row}`) ? '#b09a45' : '#ffffff18',
        );
        p.rect(column * 80 + 2, row * 80 + 2, 76, 76, 6);
        p.fill('#e8f4f8');
        p.textSize(20);
        p.text(
          `${column}, ${row}`,
          column * 80 + 20,
          row * 80 + 47,
        );
      }
    }
  },
});
