// This file draws arrows on squared paper. You only need to use it.
import { Pen, pointer, show } from 'schooling';

type Arrow = { x: number; y: number };

const SQUARE = 40;
const COLOURS = ['#63ebcb', '#c3adff', '#ffffff', '#c3f06c'];

/** The square that the pointer is on. */
export const hand = { x: -3, y: 2 };

let pen: Pen;
let drawn = 0;

/** Calls `picture` on every step, to draw the arrows. */
export function showBoard(picture: () => void): void {
  show({
    width: 640,
    height: 400,
    draw(p: Pen): void {
      const at = pointer()?.position;
      if (at) hand.x = Math.round(at.x / SQUARE) - 8;
      if (at) hand.y = Math.round(at.y / SQUARE) - 5;
      p.stroke(169, 198, 214, 35);
      for (let i = 0; i <= 640; i += SQUARE) {
        p.line(i, 0, i, 400);
        p.line(0, i, 640, i);
      }
      pen = p;
      drawn = 0;
      p.textSize(18);
      picture();
    },
  });
}

/** Writes a value in the corner. */
export function write(name: string, value: unknown): void {
  const short = (n: unknown) =>
    typeof n === 'number' ? Math.round(n * 100) / 100 : '?';
  const { x, y } = (value ?? {}) as Arrow;
  const isPair = typeof value === 'object';
  const text = isPair ? `(${short(x)}, ${short(y)})` : short(value);
  pen.noStroke();
  pen.fill(COLOURS[drawn % COLOURS.length]);
  drawn++;
  pen.text(`${name} = ${text}`, 14, 6 + 24 * drawn);
}

/** Draws an arrow, from the middle or from the tip of another. */
export function arrow(name: string, it: Arrow, from?: Arrow): void {
  write(name, it);
  const length = SQUARE * Math.hypot(it?.x, it?.y);
  const [x, y] = [from?.x ?? 0, from?.y ?? 0];
  if (!Number.isFinite(length + x + y) || length === 0) return;
  pen.push();
  pen.translate(320 + x * SQUARE, 200 + y * SQUARE);
  pen.rotate(Math.atan2(it.y, it.x));
  pen.rect(0, -2, length - 12, 4);
  pen.triangle(length, 0, length - 15, 7, length - 15, -7);
  // A fish at the tip.
  pen.triangle(length + 14, 0, length + 2, 9, length + 2, -9);
  pen.ellipse(length + 26, 0, 32, 17);
  pen.fill('#06202f');
  pen.circle(length + 35, -2, 4);
  pen.pop();
}
