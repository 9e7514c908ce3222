import type p5 from 'p5';

/** The colour that a pen starts with. */
export const INK = '#e8f4f8';
export const TEXT_SIZE = 14;

/** Sets p5 up as a drawing finds it, in a downloaded aquarium. */
export function readyPen(p: p5): void {
  p.fill(INK);
  p.stroke(INK);
  p.textSize(TEXT_SIZE);
  // p5 outlines text only once a sketch has called `stroke`, and the call above is not the student's.
  Reflect.get(p, '_renderer').states.setValue('strokeSet', false);
}

/** Leaves only a share of what is painted in a box, for `trails`. */
export function fade(context: CanvasRenderingContext2D, keeps: number, ...box: [number, number, number, number]): void {
  context.save();
  context.globalCompositeOperation = 'destination-out';
  context.fillStyle = `rgb(0 0 0 / ${1 - keeps})`;
  context.fillRect(...box);
  context.restore();
}
