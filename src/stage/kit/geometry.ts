import { Vector } from '../../library/vector.ts';
import type { Point } from '../../runner/protocol.ts';
import type { Size } from '../viewport.ts';

export function vectorOf({ x, y }: Point): Vector {
  return new Vector(x, y);
}

/** Rounds down to 1, 2 or 5 times a power of ten. */
export function roundScale(scale: number): number {
  const power = 10 ** Math.floor(Math.log10(scale));
  return Number((([5, 2].find((digit) => digit * power <= scale) ?? 1) * power).toPrecision(1));
}

export interface ArrowSpec {
  from: Point;
  to: Point;
  /** A rule's name, or another of the `ink-…` colours in the styles. */
  ink: string;
  label?: string | undefined;
  isDashed?: boolean | undefined;
  isThin?: boolean | undefined;
  /** Put the label beside the middle of the arrow. Tip to tail, the tip belongs to the next arrow. */
  isLabelledBeside?: boolean | undefined;
}

const LETTER_WIDTH = 7;
const LINE_HEIGHT = 15;

/** A line of text, or something as high, by its centre and half its width. */
export type Taken = Point & { half: number };

/** The centre of each arrow's label: near its arrow, inside the box, and clear of what is taken and of earlier labels. */
export function placeLabels(arrows: ArrowSpec[], box: Size, taken: Taken[] = [], growth = 1): Point[] {
  const line = LINE_HEIGHT * growth;
  const placed = [...taken];
  const middles = arrows.map(({ from, to }) => vectorOf(from).plus(vectorOf(to)).times(0.5));
  const centre = middles.reduce((sum, middle) => sum.plus(middle), Vector.zero).dividedBy(arrows.length);
  return arrows.map(({ from, to, label = '', isLabelledBeside }, index) => {
    const half = (label.length * LETTER_WIDTH * growth) / 2;
    const middle = middles[index] ?? centre;
    let way = vectorOf(to).minus(vectorOf(from)).normalized();
    if (way.length() === 0) way = new Vector(0, 1);
    if (isLabelledBeside) {
      way = way.rotated(-Math.PI / 2);
      if (way.dot(middle.minus(centre)) < -1e-6) way = way.times(-1);
    }
    const anchor = isLabelledBeside ? middle : to;
    const x = Math.max(half + 3, Math.min(box.width - half - 3, anchor.x + way.x * (half + 8)));
    const wanted = anchor.y + way.y * (line - 1);
    const heights = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5].map((lines) =>
      Math.max(10, Math.min(box.height - 10, wanted + lines * line * (way.y < 0 ? -1 : 1))),
    );
    const isClear = (y: number): boolean =>
      placed.every((other) => Math.abs(other.y - y) >= line - 1 || Math.abs(other.x - x) > other.half + half + 2);
    const y = heights.find(isClear) ?? wanted;
    if (label) placed.push({ x, y, half });
    return { x, y };
  });
}

/** The scale and offset that centre these points in a box, with room to spare. */
export function fitPoints(
  points: Point[],
  box: Size,
  room: number,
  mostScale = Infinity,
): { scale: number; offset: Point } {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const fitting = Math.min(
    (box.width - 2 * room) / (right - left),
    (box.height - 2 * room) / (bottom - top),
    mostScale,
  );
  const scale = Number.isFinite(fitting) ? fitting : 1;
  return {
    scale,
    offset: { x: (box.width - (left + right) * scale) / 2, y: (box.height - (top + bottom) * scale) / 2 },
  };
}
