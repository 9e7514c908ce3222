import { FaultError } from '../fault.ts';
import type { Frame } from '../protocol.ts';
import { watcher } from '../worker/recording-pen.ts';
import { Tape, Words } from '../worker/tape.ts';
import {
  CANVAS_CALL_LIMIT,
  CANVAS_CALLS,
  type CanvasCall,
  GRADIENTS,
  MARKS,
  MOVES,
  PATHS,
  STYLES,
} from './canvas-calls.ts';
import { bitmapOf, type Context, type PageCanvas, versionOf } from './canvases.ts';

type Bitmaps = NonNullable<Frame['p5']>['bitmaps'];
type Method = (...values: unknown[]) => unknown;

const PLACES = Object.fromEntries(CANVAS_CALLS.map((name, place) => [name, place])) as Record<CanvasCall, number>;
const MOST_COLOURS_AS_WORDS = 5000;
const MOST_BITMAPS = 5000;
const MOST_NEW_PIXELS = 64_000_000;
const RGBA = /^rgba\((\d+),(\d+),(\d+),([\d.]+)\)$/;

/** Writes down what is asked of a sketch's canvas, for the page to replay. */
export class RecordingCanvas {
  /** While this says no, shapes are left out. With it, backgrounds always are. */
  mayDraw: (() => boolean) | undefined;
  private readonly context: Context;
  private readonly canvas: PageCanvas;
  private readonly tape = new Tape();
  private readonly gradients = new WeakMap<object, [CanvasCall, unknown[]][]>();
  private words = new Words();
  private calls = 0;
  private marks = 0;
  /** How many `save` calls of this step are open, and how many were when it began to clip. */
  private depth = 0;
  private clipDepth = Infinity;
  private isCovered = false;
  private bitmaps: Bitmaps = [];
  private newPixels = 0;
  private sentBefore = new Set<number>();
  private lastPixelsId = 0;

  /** If it `paints`, the canvas here is really painted too, which only a sketch that reads its pixels needs. */
  constructor(canvas: PageCanvas, paints: boolean) {
    this.canvas = canvas;
    this.context = canvas.getContext('2d') as Context;
    for (const name of PATHS) this.replace(name, paints, (values) => this.write(name, values.flat()));
    for (const name of MARKS) this.replace(name, paints, (values) => this.mark(name, values));
    for (const name of MOVES) this.replace(name, true, (values) => this.move(name, values));
    this.replace('resetTransform', true, () => this.move('setTransform', []));
    for (const name of GRADIENTS)
      this.replace(name, true, (values, made) => this.follow(made as CanvasGradient, name, values));
    for (const name of STYLES) {
      const { get, set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(this.context), name) ?? {};
      const change = (value: unknown): void => {
        set?.call(this.context, value);
        this.style(name, value);
      };
      if (get) Object.defineProperty(this.context, name, { get, set: change, enumerable: true });
    }
    canvas.onResize = () => {
      this.begin(this.words);
      this.isCovered = true;
    };
  }

  begin(words: Words): void {
    watcher?.begin();
    this.words = words;
    this.tape.length = 0;
    this.bitmaps = [];
    [this.calls, this.marks, this.depth, this.newPixels, this.clipDepth, this.isCovered] = [
      0,
      0,
      0,
      0,
      Infinity,
      false,
    ];
    this.writeState();
  }

  finish(): { drawing: Float32Array; keeps: number; bitmaps: Bitmaps } {
    if (this.marks === 0) this.tape.length = 0;
    this.sentBefore = new Set(this.bitmaps.map(({ id }) => id));
    return { drawing: this.tape.take(), keeps: this.isCovered ? 0 : 1, bitmaps: this.bitmaps };
  }

  private replace(name: keyof Context, isPassedOn: boolean, note: (values: unknown[], result: unknown) => void): void {
    const original = this.context[name] as Method | undefined;
    Reflect.set(this.context, name, (...values: unknown[]) => {
      const result = isPassedOn ? original?.apply(this.context, values) : undefined;
      note(values, result);
      return result;
    });
  }

  private writeState(): void {
    for (const name of STYLES) if (name in this.context) this.style(name, this.context[name]);
    this.write('setLineDash', this.context.getLineDash());
    this.move('setTransform', []);
  }

  private move(name: CanvasCall, values: unknown[]): void {
    if (name === 'setTransform') {
      const { a, b, c, d, e, f } = this.context.getTransform();
      this.write(name, [a, b, c, d, e, f]);
    } else if (name === 'restore' && this.depth === 0) this.writeState();
    else {
      if (name === 'clip') this.clipDepth = Math.min(this.clipDepth, this.depth);
      if (name === 'save') this.depth++;
      if (name === 'restore' && --this.depth < this.clipDepth) this.clipDepth = Infinity;
      this.write(name, name === 'setLineDash' ? values.flat() : values);
    }
  }

  private style(name: CanvasCall, value: unknown): void {
    const gradient = typeof value === 'object' && value !== null && this.gradients.get(value);
    const rgba = this.words.list.length > MOST_COLOURS_AS_WORDS && typeof value === 'string' && RGBA.exec(value);
    if (gradient)
      for (const [call, values] of [...gradient, [name, []] as (typeof gradient)[0]]) this.write(call, values);
    else if (rgba)
      this.write(name, [Number(rgba[1]) * 65536 + Number(rgba[2]) * 256 + Number(rgba[3]), Number(rgba[4])]);
    else this.write(name, [typeof value === 'object' ? String(value) : value]);
  }

  private follow(gradient: CanvasGradient, name: CanvasCall, values: unknown[]): void {
    const calls: [CanvasCall, unknown[]][] = [[name, values]];
    this.gradients.set(gradient, calls);
    gradient.addColorStop = (offset, colour) => {
      CanvasGradient.prototype.addColorStop.call(gradient, offset, colour);
      calls.push(['addColorStop', [offset, String(colour)]]);
    };
  }

  private mark(name: CanvasCall, values: unknown[]): void {
    const isBackground = this.fillsTheCanvas(name, values);
    if (this.mayDraw && (isBackground || !this.mayDraw())) return;
    if (isBackground && this.hidesWhatWasThere(name)) this.isCovered = true;
    const [first, ...rest] = values;
    const isBitmap = name === 'drawImage' || name === 'putImageData';
    const written = isBitmap
      ? [this.placeOfBitmap(first), ...rest]
      : name.endsWith('Text')
        ? [String(first), ...rest]
        : values;
    this.marks++;
    this.write(name, written, isBackground ? 'background' : 'mark');
  }

  private fillsTheCanvas(name: CanvasCall, values: unknown[]): boolean {
    if (name !== 'fillRect' && name !== 'clearRect' && name !== 'drawImage') return false;
    const [x = 0, y = 0, width = 0, height = 0] = values.slice(-4) as number[];
    if (x > 0 || y > 0 || 2 * width < this.canvas.width) return false;
    const { a, b, c, d, e, f } = this.context.getTransform();
    const reaches = (x + width) * a + e >= this.canvas.width && (y + height) * d + f >= this.canvas.height;
    return b === 0 && c === 0 && x * a + e <= 0 && y * d + f <= 0 && reaches;
  }

  private hidesWhatWasThere(name: CanvasCall): boolean {
    const { fillStyle, globalAlpha, globalCompositeOperation, filter = 'none' } = this.context;
    const isOpaque = String(fillStyle).startsWith('#') && globalAlpha === 1 && filter === 'none';
    const isPlain = name === 'fillRect' && isOpaque && globalCompositeOperation === 'source-over';
    return this.clipDepth === Infinity && (name === 'clearRect' || isPlain);
  }

  private placeOfBitmap(source: unknown): number {
    if (!(source instanceof OffscreenCanvas || source instanceof ImageData)) return -1;
    const id = source instanceof ImageData ? --this.lastPixelsId : versionOf(source);
    const known = this.bitmaps.findIndex((one) => one.id === id);
    if (known >= 0) return known;
    const isNew = !this.sentBefore.has(id);
    if (isNew) this.newPixels += source.width * source.height;
    if (this.newPixels > MOST_NEW_PIXELS || this.bitmaps.length >= MOST_BITMAPS)
      throw new FaultError('too-much-drawing');
    return this.bitmaps.push({ id, bitmap: isNew ? bitmapOf(source) : undefined }) - 1;
  }

  private write(name: CanvasCall, values: unknown[], kind: 'background' | 'mark' | 'rest' = 'rest'): void {
    if (++this.calls > CANVAS_CALL_LIMIT) throw new FaultError('too-much-drawing');
    // The header has room for ten values. One that is left out counts as not given.
    while (values.length > 10 || (values.length > 0 && values.at(-1) === undefined)) values.pop();
    for (let at = 0; at < values.length; at++) if (typeof values[at] !== 'string') values[at] = Number(values[at]);
    watcher?.call(PLACES[name], values, kind);
    this.tape.pushCall(PLACES[name], values, this.words);
  }
}
