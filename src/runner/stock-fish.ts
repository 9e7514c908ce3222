import { drawFish } from '../library/fish-shape.ts';
import type { Pen } from '../library/pen.ts';

/*
 * Most of a school is the library's own fish, drawn by `Fish.draw`. A drawing holds each of those as one call, a sixth of
 * the size, and it is spelt out only in the frames that are looked at. Its values are:
 *
 *   x, y, heading, size, colour (a word), 1 for a hunter, tail beat
 */

/** Its place among a drawing's calls, after all of `Pen`'s. */
export const STOCK_FISH = 62;
export const STOCK_VALUES = 7;
export const STOCK_WORD_MASK = 1 << 4;
/** How many calls it counts as, against a drawing's limit. */
export const STOCK_CALLS = 19;

export const FISH_CALLS = [
  ...(['push', 'pop', 'translate', 'rotate', 'scale', 'noStroke', 'fill', 'quad', 'circle'] as const),
  ...(['beginShape', 'vertex', 'bezierVertex', 'endShape'] as const),
];

export type FishPen = Pick<Pen, (typeof FISH_CALLS)[number]>;

/** Makes the calls that `Fish.draw` would have made. `at` is the place of its header. */
export function spellOutFish(p: FishPen, drawing: Float32Array, words: string[], at: number): void {
  const value = (index: number): number => drawing[at + 1 + index] ?? 0;
  p.push();
  p.translate(value(0), value(1));
  p.rotate(value(2));
  drawFish(p as Pen, value(3), words[value(4)] ?? '', value(5) ? 'hunter' : 'prey', value(6));
  p.pop();
}
