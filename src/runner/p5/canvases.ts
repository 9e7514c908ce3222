import { FaultError } from '../fault.ts';
import { MARKS } from './canvas-calls.ts';

export type Context = OffscreenCanvasRenderingContext2D;

const versions = new WeakMap<OffscreenCanvas, number>();
let lastVersion = 0;

/** A number that changes whenever the canvas is drawn on, and that no other canvas has. */
export function versionOf(canvas: OffscreenCanvas): number {
  if (!versions.has(canvas)) versions.set(canvas, ++lastVersion);
  return versions.get(canvas) as number;
}

export function noticeDrawing(): void {
  const { prototype } = OffscreenCanvasRenderingContext2D;
  for (const name of MARKS) {
    const original: (...values: never[]) => void = prototype[name];
    Reflect.set(prototype, name, function (this: Context, ...values: never[]) {
      versions.delete(this.canvas);
      original.apply(this, values);
    });
  }
}

/** A real canvas, with as much of an element about it as p5 and sketches ask for. */
export class PageCanvas extends OffscreenCanvas {
  onResize: (() => void) | undefined;

  constructor(element: object) {
    super(300, 150);
    Object.assign(this, element);
    for (const side of ['width', 'height']) {
      const { get, set } = Object.getOwnPropertyDescriptor(OffscreenCanvas.prototype, side) ?? {};
      const resize = (length: number): void => {
        // An element takes any value. A canvas without one throws.
        set?.call(this, Number.isFinite(Number(length)) && length >= 1 ? Math.min(length, LONGEST_SIDE) : 1);
        versions.delete(this);
        this.onResize?.();
      };
      Object.defineProperty(this, side, { get, set: resize });
    }
    const getContext = (kind: string): Context | null => {
      if (kind !== '2d') throw new FaultError('p5-no-webgl');
      return OffscreenCanvas.prototype.getContext.call(this, kind) as Context | null;
    };
    Object.assign(this, { getContext });
  }
}

const LONGEST_SIDE = 8192;

export function bitmapOf(source: OffscreenCanvas | ImageData): ImageBitmap {
  const copy = new OffscreenCanvas(source.width, source.height);
  const context = copy.getContext('2d') as Context;
  if (source instanceof ImageData) context.putImageData(source, 0, 0);
  else context.drawImage(source, 0, 0);
  return copy.transferToImageBitmap();
}
