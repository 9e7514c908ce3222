// This file draws the scene. You only need to use it.
import { Pen, pointer, show } from 'schooling';

type Arrow = { x: number; y: number };

/** Where the pointer is. Until it comes, this moves by itself. */
export const hand = { x: 320, y: 200 };

let pen: Pen;
let time = 0;

/** Calls `picture` on every step. */
export function showScene(picture: () => void): void {
  show({
    width: 640,
    height: 400,
    draw(p: Pen): void {
      time++;
      const at = pointer()?.position;
      hand.x = at?.x ?? 320 + 230 * Math.cos(time / 90);
      hand.y = at?.y ?? 215 + 120 * Math.sin(time / 55);
      pen = p;
      picture();
    },
  });
}

/** A method may give anything at all, and the scene must go on. */
function isArrow(it: unknown): it is Arrow {
  const { x, y } = (it ?? {}) as Arrow;
  return Number.isFinite(x) && Number.isFinite(y);
}

/** Moves `place` to `next`. What swims out comes back at the other side. */
export function moveTo(place: Arrow, next: unknown): void {
  if (!isArrow(next)) return;
  place.x = ((next.x % 640) + 640) % 640;
  place.y = ((next.y % 400) + 400) % 400;
}

export function moveBy(place: Arrow, move: unknown): void {
  if (!isArrow(move)) return;
  moveTo(place, { x: place.x + move.x, y: place.y + move.y });
}

export function write(text: string, x = 16, y = 34): void {
  pen.noStroke();
  pen.fill('#e8f4f8');
  pen.textSize(22);
  pen.text(text, x, y);
}

/** A number or a vector, as short text. */
export function short(value: unknown): string {
  if (isArrow(value)) return `(${short(value.x)}, ${short(value.y)})`;
  if (typeof value !== 'number') return '?';
  return String(Math.round(value * 10) / 10);
}

export function food(at: Arrow): void {
  pen.noStroke();
  pen.fill('#f4d58d');
  pen.circle(at.x, at.y, 16);
}

export function fish(at: Arrow, facing: unknown, colour: string): void {
  pen.fill(colour);
  drawFish(pen, at, isArrow(facing) ? facing : { x: 1, y: 0 }, 46);
}

export function arrow(from: Arrow, it: unknown, scale = 1): void {
  if (!isArrow(it)) return;
  const length = scale * Math.hypot(it.x, it.y);
  if (length < 12) return;
  pen.push();
  pen.noStroke();
  pen.fill('#c3f06c');
  pen.translate(from.x, from.y);
  pen.rotate(Math.atan2(it.y, it.x));
  pen.rect(0, -1.5, length - 10, 3);
  pen.triangle(length, 0, length - 12, 6, length - 12, -6);
  pen.pop();
}

function drawFish(p: Pen, at: Arrow, facing: Arrow, s: number): void {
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
