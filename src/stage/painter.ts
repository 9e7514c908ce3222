import addColour from 'p5/color';
import p5 from 'p5/core';
import addMath from 'p5/math';
import addShapes from 'p5/shape';
import addText from 'p5/type';
import { forEachCall, type PenArguments, type PenMethod } from '../runner/pen-calls.ts';
import type { Frame } from '../runner/protocol.ts';
import { readyPen } from './ready-pen.ts';
import type { Viewport } from './viewport.ts';

// These parts are less than half the size of the whole of p5.
for (const addTo of [addShapes, addColour, addMath, addText]) addTo(p5);
p5.disableFriendlyErrors = true;
// Resizing asks the accessibility part, which is left out: the tank around the canvas has its own description.
Object.assign(p5.prototype, { _addAccsOutput: () => false });

const MOST_PIXELS_ACROSS = 2400;
const MOST_COLOURS = 2000;

/** Replays recorded frames on a p5 canvas. */
export class Painter {
  private readonly p: p5;
  private readonly colours = new Map<string, p5.Color>();
  /** How many `push` calls are open. A drawing may leave some open, or pop too many. */
  private depth = 0;

  private constructor(p: p5) {
    this.p = p;
  }

  static create(host: HTMLElement): Promise<Painter> {
    return new Promise((resolve) => {
      new p5((p: p5) => {
        p.setup = () => {
          p.createCanvas(1, 1);
          p.pixelDensity(1);
          p.noLoop();
          resolve(new Painter(p));
        };
      }, host);
    });
  }

  /** With `isOver`, what was painted before stays under it. Without walls, what is outside the tank is painted too. */
  paint(frame: Frame | undefined, viewport: Viewport, { isOver = false, hasWalls = true } = {}): void {
    const { p } = this;
    const density = Math.min(window.devicePixelRatio, 2, MOST_PIXELS_ACROSS / viewport.width);
    this.resize(Math.ceil(viewport.width * density), Math.ceil(viewport.height * density));
    p.resetMatrix();
    if (!isOver) this.context.clearRect(0, 0, p.width, p.height);
    if (!frame) return;
    this.call('push', []);
    if (hasWalls) this.clipTo(frame, viewport, density);
    p.scale(density);
    p.translate(viewport.offset.x, viewport.offset.y);
    p.scale(viewport.scale);
    readyPen(p);
    forEachCall(frame.drawing, frame.words, (method, values) => {
      if (method === 'pop' && this.depth <= 1) return;
      try {
        this.call(method, values);
      } catch {
        // p5 rejects some sequences, such as a curve with too few points. The rest of the drawing is still good.
      }
    });
    while (this.depth > 0) this.call('pop', []);
  }

  remove(): void {
    this.p.remove();
  }

  private get context(): CanvasRenderingContext2D {
    return this.p.drawingContext as CanvasRenderingContext2D;
  }

  /** On whole pixels: a soft edge would have every shape drawn through a mask. */
  private clipTo(frame: Frame, { offset, scale }: Viewport, density: number): void {
    const [left, top] = [Math.round(offset.x * density), Math.round(offset.y * density)];
    this.context.beginPath();
    this.context.rect(left, top, Math.ceil(frame.width * scale * density), Math.ceil(frame.height * scale * density));
    this.context.clip();
  }

  private resize(width: number, height: number): void {
    if (width !== this.p.width || height !== this.p.height) this.p.resizeCanvas(width, height, true);
    // p5 sets a size of its own, and `touch-action: none`, which would stop a finger from scrolling the page.
    this.context.canvas.removeAttribute('style');
  }

  private call(method: PenMethod, values: PenArguments): void {
    const { p } = this;
    if (method === 'push') this.depth++;
    if (method === 'pop') this.depth--;
    if (method === 'fill' || method === 'stroke' || method === 'background') p[method](this.colour(values));
    else Reflect.apply(p[method], p, values);
  }

  /** p5 parses a colour anew on every call, which takes longer than drawing the fish. */
  private colour(values: PenArguments): p5.Color {
    const key = values.length === 1 && typeof values[0] === 'string' ? values[0] : values.join();
    let colour = this.colours.get(key);
    if (!colour) {
      if (this.colours.size >= MOST_COLOURS) this.colours.clear();
      colour = Reflect.apply(this.p.color, this.p, values) as p5.Color;
      this.colours.set(key, colour);
    }
    return colour;
  }
}
