import type { PenArguments } from '../runner/pen-calls.ts';
import { INK, TEXT_SIZE } from './ready-pen.ts';

/** No colour means `noFill` or `noStroke`. */
export interface PenStyle {
  fill: string;
  stroke: string;
  weight: number;
  isStrokeSet: boolean;
  isRectCentred: boolean;
  textSize: number;
  textAlign: PenArguments;
}

/**
 * What `push` keeps: the pen's style and its transform. The canvas is told only when something is drawn, and only of
 * what has changed, since a call to it costs many times what these sums do.
 */
export class PenState {
  style: PenStyle = {
    fill: INK,
    stroke: INK,
    weight: 1,
    isStrokeSet: false,
    isRectCentred: false,
    textSize: TEXT_SIZE,
    textAlign: ['left', 'alphabetic'],
  };
  private readonly context: CanvasRenderingContext2D;
  private readonly savedStyles: PenStyle[] = [];
  /** Six numbers a transform, as a canvas takes them. The last is the pen's, and those before it have been pushed. */
  private readonly transforms: number[];
  private top = 0;
  private hasMoved = false;
  private readonly told = { fill: '', stroke: '', weight: 0 };

  constructor(context: CanvasRenderingContext2D) {
    const { a, b, c, d, e, f } = context.getTransform();
    this.transforms = [a, b, c, d, e, f];
    this.context = context;
    context.lineCap = 'round';
  }

  push(): void {
    const { transforms, top } = this;
    this.savedStyles.push(this.style);
    this.style = { ...this.style };
    for (let at = top; at < top + 6; at++) transforms[at + 6] = transforms[at] as number;
    this.top += 6;
  }

  pop(): void {
    const saved = this.savedStyles.pop();
    if (!saved) return;
    this.style = saved;
    this.top -= 6;
    this.hasMoved = true;
  }

  /** Applies one more transform, as the canvas's `transform` would. */
  move(a: number, b: number, c: number, d: number, e: number, f: number): void {
    const { transforms, top } = this;
    for (let at = top; at < top + 2; at++) {
      const first = transforms[at] as number;
      const second = transforms[at + 2] as number;
      transforms[at] = first * a + second * b;
      transforms[at + 2] = first * c + second * d;
      transforms[at + 4] = (transforms[at + 4] as number) + first * e + second * f;
    }
    this.hasMoved = true;
  }

  beginPath(): void {
    this.tellTransform();
    this.context.beginPath();
  }

  paintPath(): void {
    const { context, style } = this;
    this.tellStyle();
    if (style.fill) context.fill();
    if (style.stroke) context.stroke();
  }

  fillPath(path: Path2D): void {
    this.tellTransform();
    this.tellStyle();
    this.context.fill(path);
  }

  /** Fills an upright square that covers as much as this circle would. */
  fillSpeck(x: number, y: number, diameter: number): void {
    const { context } = this;
    const side = diameter * Math.sqrt((Math.PI / 4) * Math.abs(this.at(0) * this.at(3) - this.at(1) * this.at(2)));
    const left = this.at(0) * x + this.at(2) * y + this.at(4) - side / 2;
    const top = this.at(1) * x + this.at(3) * y + this.at(5) - side / 2;
    this.tellStyle();
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.fillRect(left, top, side, side);
    this.hasMoved = true;
  }

  /** How many pixels one unit is, along the axis where that is the most. */
  get magnification(): number {
    return Math.sqrt(Math.max(this.at(0) ** 2 + this.at(1) ** 2, this.at(2) ** 2 + this.at(3) ** 2));
  }

  /** Has another draw on the canvas as the pen is now. */
  lend(draw: () => void): void {
    this.tellTransform();
    this.tellStyle();
    this.context.save();
    draw();
    this.context.restore();
  }

  private tellTransform(): void {
    if (!this.hasMoved) return;
    this.hasMoved = false;
    this.context.setTransform(this.at(0), this.at(1), this.at(2), this.at(3), this.at(4), this.at(5));
  }

  private at(index: number): number {
    return this.transforms[this.top + index] as number;
  }

  private tellStyle(): void {
    const { context, style, told } = this;
    if (style.fill && style.fill !== told.fill) context.fillStyle = told.fill = style.fill;
    if (style.stroke && style.stroke !== told.stroke) context.strokeStyle = told.stroke = style.stroke;
    if (style.weight !== told.weight) context.lineWidth = told.weight = style.weight;
  }
}
