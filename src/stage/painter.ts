import addColour from 'p5/color';
import p5 from 'p5/core';
import addMath from 'p5/math';
import addShapes from 'p5/shape';
import addText from 'p5/type';
import type { Album } from '../runner/album.ts';
import { forEachCall, type PenArguments, type PenMethod } from '../runner/pen-calls.ts';
import type { Frame } from '../runner/protocol.ts';
import { keepStill, layerOf, lookOf, pileUnder } from './layers.ts';
import { drawPhoto } from './photos.ts';
import { fade, readyPen } from './ready-pen.ts';
import type { Viewport } from './viewport.ts';

// These parts are less than half the size of the whole of p5.
for (const addTo of [addShapes, addColour, addMath, addText]) addTo(p5);
p5.disableFriendlyErrors = true;
// Resizing asks the accessibility part, which is left out: the tank around the canvas has its own description.
Object.assign(p5.prototype, { _addAccsOutput: () => false });

const MOST_PIXELS_ACROSS = 2400;
const MOST_COLOURS = 2000;

type Options = { isOver?: boolean; hasWalls?: boolean };
type Walls = [left: number, top: number, width: number, height: number];

let canvasReplay: typeof import('./canvas-replay.ts').replayCanvas | undefined;

/** On whole pixels: a soft edge would have every shape drawn through a mask. */
function wallsOf({ width, height }: Frame, { offset, scale }: Viewport, density: number): Walls {
  const [left, top] = [Math.round(offset.x * density), Math.round(offset.y * density)];
  return [left, top, Math.ceil(width * scale * density), Math.ceil(height * scale * density)];
}

/** Replays recorded frames on a p5 canvas. */
export class Painter {
  private readonly p: p5;
  private readonly colours = new Map<string, p5.Color>();
  /** How many `push` calls are open. A drawing may leave some open, or pop too many. */
  private depth = 0;
  /** What is on the canvas, which the next frame may be painted on. */
  private shown: { frame: Frame; viewport: Viewport; density: number } | undefined;
  private paintAgain: (() => void) | undefined;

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
  paint(frame: Frame | undefined, viewport: Viewport, options: Options = {}): void {
    const { p, context } = this;
    const density = Math.min(window.devicePixelRatio, 2, MOST_PIXELS_ACROSS / viewport.width);
    this.resize(Math.ceil(viewport.width * density), Math.ceil(viewport.height * density));
    p.resetMatrix();
    if (!options.isOver) this.paintAgain = () => this.paint(frame, viewport, options);
    const shown = this.shown?.viewport === viewport && this.shown.density === density ? this.shown.frame : undefined;
    const isReady = frame && (!frame.p5 || this.hasCanvasReplay());
    const top = isReady ? lookOf(frame) : undefined;
    const { base, frames } =
      top && !options.isOver ? pileUnder(top, shown) : { base: undefined, frames: top ? [top] : [] };
    if (!options.isOver && (!base || base !== shown)) context.clearRect(0, 0, p.width, p.height);
    this.shown = top && !options.isOver ? { frame: top, viewport, density } : undefined;
    if (!top) return;
    const walls = wallsOf(top, viewport, density);
    const still = base && base !== shown && layerOf(base).still;
    if (still) context.drawImage(still, ...walls);
    for (const one of frames) {
      if (!options.isOver) this.fade(one, walls);
      this.paintOne(one, viewport, density, options.hasWalls === false ? undefined : walls);
      if (!options.isOver) keepStill(one, () => this.copyOf(walls));
    }
    if (top.p5 && !options.isOver && options.hasWalls !== false) this.layPaper(walls);
  }

  remove(): void {
    this.paintAgain = undefined;
    this.p.remove();
  }

  private get context(): CanvasRenderingContext2D {
    return this.p.drawingContext as CanvasRenderingContext2D;
  }

  private paintOne(frame: Frame, { offset, scale }: Viewport, density: number, walls: Walls | undefined): void {
    const { p, context } = this;
    this.call('push', []);
    if (walls) {
      context.beginPath();
      context.rect(...walls);
      context.clip();
    }
    if (frame.p5 && walls) {
      // A sketch's background ends at its canvas, and must reach the walls.
      p.translate(walls[0], walls[1]);
      p.scale(walls[2] / frame.width, walls[3] / frame.height);
    } else {
      p.scale(density);
      p.translate(offset.x, offset.y);
      p.scale(scale);
    }
    const { album, bitmaps } = layerOf(frame);
    if (frame.p5) canvasReplay?.(context, frame, bitmaps);
    else this.replayPen(frame, album);
    while (this.depth > 0) this.call('pop', []);
  }

  private replayPen({ drawing, words }: Frame, album: Album): void {
    readyPen(this.p);
    forEachCall(drawing, words, (method, values) => {
      if (method === 'pop' && this.depth <= 1) return;
      try {
        if (method === 'image') drawPhoto(this.context, album, values, () => this.repaint());
        else this.call(method, values);
      } catch {
        // p5 rejects some sequences, such as a curve with too few points. The rest of the drawing is still good.
      }
    });
  }

  private fade({ keeps = 0 }: Frame, walls: Walls): void {
    if (keeps > 0 && keeps < 1) fade(this.context, keeps, ...walls);
  }

  private copyOf([left, top, width, height]: Walls): HTMLCanvasElement {
    const copy = Object.assign(document.createElement('canvas'), { width, height });
    copy.getContext('2d')?.drawImage(this.context.canvas, -left, -top);
    return copy;
  }

  /** Where a sketch has not painted, its page is white. Its black lines would be lost on the water. */
  private layPaper([, , width, height]: Walls): void {
    const size = `${(100 * width) / this.p.width}% ${(100 * height) / this.p.height}%`;
    this.context.canvas.style.background = `linear-gradient(white, white) center / ${size} no-repeat`;
  }

  /** The replay of a sketch is fetched when one is first painted. */
  private hasCanvasReplay(): boolean {
    if (canvasReplay) return true;
    import('./canvas-replay.ts').then(
      ({ replayCanvas }) => {
        canvasReplay = replayCanvas;
        this.repaint();
      },
      () => undefined,
    );
    return false;
  }

  private repaint(): void {
    this.shown = undefined;
    this.paintAgain?.();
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
