import type { Frame } from '../runner/protocol.ts';
import { keepStill, layerOf, lookOf, pileUnder } from './layers.ts';
import { PenReplay } from './pen-replay.ts';
import { drawPhoto } from './photos.ts';
import { fade } from './ready-pen.ts';
import type { Viewport } from './viewport.ts';

const MOST_PIXELS_ACROSS = 2400;

/** With `isOver`, what was painted before stays under it. Without walls, what is outside the tank is painted too. */
type Options = { isOver?: boolean; hasWalls?: boolean };
type Walls = [left: number, top: number, width: number, height: number];

/** Something that is fetched when a drawing first needs it. */
class Latecomer<Value> {
  private value: Value | undefined;
  private coming: Promise<void> | undefined;
  private readonly load: () => Promise<Value>;
  private readonly waiting = new Set<() => void>();

  constructor(load: () => Promise<Value>) {
    this.load = load;
  }

  /** Nothing if it is not here yet. `onArrival` is then called when it is. */
  get(onArrival: () => void): Value | undefined {
    if (this.value) return this.value;
    this.waiting.add(onArrival);
    this.coming ??= this.load().then(
      (value) => {
        this.value = value;
        for (const tell of this.waiting) tell();
        this.waiting.clear();
      },
      () => undefined,
    );
    return undefined;
  }
}

const p5Pen = new Latecomer(() => import('./p5-pen.ts').then(({ startP5Pen }) => startP5Pen()));
const canvasReplay = new Latecomer(() => import('./canvas-replay.ts'));

/** On whole pixels: a soft edge would have every shape drawn through a mask. */
function wallsOf({ width, height }: Frame, { offset, scale }: Viewport, density: number): Walls {
  const [left, top] = [Math.round(offset.x * density), Math.round(offset.y * density)];
  return [left, top, Math.ceil(width * scale * density), Math.ceil(height * scale * density)];
}

/** Replays recorded frames on a canvas. */
export class Painter {
  /** What the last picture took for each step in it, if those are painted on one another. Otherwise 0. */
  msPerStep = 0;
  private readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
  /** What is on the canvas, which the next frame may be painted on. */
  private shown: { frame: Frame; viewport: Viewport; density: number } | undefined;
  private paintAgain: (() => void) | undefined;
  /** Something was left out of the picture because it had not arrived, so no still may be kept of it. */
  private isWanting = false;

  constructor(host: HTMLElement) {
    host.append(this.canvas);
  }

  paint(frame: Frame | undefined, viewport: Viewport, options: Options = {}): void {
    const { canvas, context } = this;
    const density = Math.min(window.devicePixelRatio, 2, MOST_PIXELS_ACROSS / viewport.width);
    const [width, height] = [Math.ceil(viewport.width * density), Math.ceil(viewport.height * density)];
    if (width !== canvas.width || height !== canvas.height) Object.assign(canvas, { width, height });
    if (options.isOver) {
      if (frame) this.paintOne(lookOf(frame), viewport, density, wallsOf(frame, viewport, density));
      return;
    }
    this.paintAgain = () => this.paint(frame, viewport, options);
    const shown = this.shown?.viewport === viewport && this.shown.density === density ? this.shown.frame : undefined;
    const top = frame && lookOf(frame);
    const { base, frames } = top ? pileUnder(top, shown) : { base: undefined, frames: [] };
    if (!base || base !== shown) {
      context.clearRect(0, 0, width, height);
      this.isWanting = false;
    }
    this.shown = top && { frame: top, viewport, density };
    const walls = top && wallsOf(top, viewport, density);
    this.layPaper(top?.p5 && options.hasWalls !== false ? walls : undefined);
    if (!walls) return;
    const still = base && base !== shown && layerOf(base).still;
    if (still) context.drawImage(still, ...walls);
    const began = performance.now();
    for (const one of frames) {
      const { keeps = 0 } = one;
      if (keeps > 0 && keeps < 1) fade(context, keeps, ...walls);
      this.paintOne(one, viewport, density, options.hasWalls === false ? undefined : walls);
      if (!this.isWanting) keepStill(one, () => this.copyOf(walls));
    }
    if (frames.length > 0) this.msPerStep = top?.keeps ? (performance.now() - began) / frames.length : 0;
  }

  remove(): void {
    this.paintAgain = undefined;
    this.canvas.remove();
  }

  private paintOne(frame: Frame, { offset, scale }: Viewport, density: number, walls: Walls | undefined): void {
    const { context } = this;
    context.save();
    if (walls) {
      context.beginPath();
      context.rect(...walls);
      context.clip();
    }
    // A sketch's background ends at its canvas, and must reach the walls.
    if (frame.p5 && walls)
      context.setTransform(walls[2] / frame.width, 0, 0, walls[3] / frame.height, walls[0], walls[1]);
    else context.setTransform(density * scale, 0, 0, density * scale, density * offset.x, density * offset.y);
    const { album, bitmaps } = layerOf(frame);
    if (frame.p5) this.need(canvasReplay)?.replayCanvas(context, frame, bitmaps);
    else
      new PenReplay(context, {
        p5: (style, calls) => this.need(p5Pen)?.(context, style, calls),
        image: (values) => drawPhoto(context, album, values, this.repaint),
      }).replay(frame);
    context.restore();
  }

  private need<Value>(latecomer: Latecomer<Value>): Value | undefined {
    const value = latecomer.get(this.repaint);
    if (!value) this.isWanting = true;
    return value;
  }

  private copyOf([left, top, width, height]: Walls): HTMLCanvasElement {
    const copy = Object.assign(document.createElement('canvas'), { width, height });
    copy.getContext('2d')?.drawImage(this.canvas, -left, -top);
    return copy;
  }

  /** Where a sketch has not painted, its page is white. Its black lines would be lost on the water. */
  private layPaper(walls: Walls | undefined): void {
    const { canvas } = this;
    const size = walls && `${(100 * walls[2]) / canvas.width}% ${(100 * walls[3]) / canvas.height}%`;
    canvas.style.background = size ? `linear-gradient(white, white) center / ${size} no-repeat` : '';
  }

  private readonly repaint = (): void => {
    this.shown = undefined;
    this.paintAgain?.();
  };
}
