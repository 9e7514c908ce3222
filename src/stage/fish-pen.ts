import type { Colour } from '../library/pen.ts';
import type { FishPen } from '../runner/stock-fish.ts';
import type { PenState } from './pen-state.ts';

/** Paints the library's fish straight on the canvas, as `PenReplay` would paint its calls. */
export class CanvasFishPen implements FishPen {
  private readonly context: CanvasRenderingContext2D;
  private readonly pen: PenState;
  /** The two control points of a curve, until its end comes. */
  private readonly controls = new Float64Array(4);
  private held = 0;

  constructor(context: CanvasRenderingContext2D, pen: PenState) {
    this.context = context;
    this.pen = pen;
  }

  push(): void {
    this.pen.push();
  }

  pop(): void {
    this.pen.pop();
  }

  translate(x: number, y: number): void {
    this.pen.move(1, 0, 0, 1, x, y);
  }

  rotate(angle: number): void {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    this.pen.move(cos, sin, -sin, cos, 0, 0);
  }

  scale(size: number): void {
    this.pen.move(size, 0, 0, size, 0, 0);
  }

  noStroke(): void {
    this.pen.style.stroke = '';
  }

  fill(...[colour]: Colour): void {
    this.pen.style.fill = String(colour);
  }

  quad(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, x4: number, y4: number): void {
    const { context } = this;
    this.pen.beginPath();
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
    context.lineTo(x3, y3);
    context.lineTo(x4, y4);
    this.pen.paintPath();
  }

  circle(x: number, y: number, diameter: number): void {
    this.pen.beginPath();
    this.context.arc(x, y, diameter / 2, 0, 2 * Math.PI);
    this.pen.paintPath();
  }

  beginShape(): void {
    this.pen.beginPath();
  }

  /** A fish's outline has only the one that it starts at. */
  vertex(x: number, y: number): void {
    this.context.moveTo(x, y);
  }

  bezierVertex(x: number, y: number): void {
    const { controls } = this;
    if (this.held < controls.length) {
      controls[this.held++] = x;
      controls[this.held++] = y;
      return;
    }
    this.held = 0;
    this.context.bezierCurveTo(controls[0] ?? 0, controls[1] ?? 0, controls[2] ?? 0, controls[3] ?? 0, x, y);
  }

  endShape(): void {
    this.pen.paintPath();
  }
}
