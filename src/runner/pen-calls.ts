import type { Pen } from '../library/pen.ts';
import { FISH_CALLS, type FishPen, STOCK_CALLS, STOCK_FISH, STOCK_VALUES, spellOutFish } from './stock-fish.ts';

export type PenMethod = { [Name in keyof Pen]: Pen[Name] extends string | number ? never : Name }[keyof Pen];

/** What a drawing call takes: numbers, a colour, any text, or one of a few words. */
export type PenParameter = 'number' | 'text' | readonly string[];

export interface PenCallShape {
  /** As a reader would write it: `x, y, diameter`. Optional ones end in `?`. */
  names: string;
  /** The parameters that are not plain numbers, by name. */
  kinds?: Record<string, PenParameter>;
}

export const COLOUR = 'colour';
const TWO_POINTS = 'x1, y1, x2, y2';

/**
 * Every call that a `Pen` records. A drawing is a flat list of numbers: for each call, its place in this table,
 * then its argument count, then a mask of the arguments that are indices into the frame's words, then the arguments.
 * The first three are packed into one number by `callHeader`.
 */
export const PEN_CALLS: Record<PenMethod, PenCallShape> = {
  background: { names: COLOUR },
  fill: { names: COLOUR },
  noFill: { names: '' },
  stroke: { names: COLOUR },
  noStroke: { names: '' },
  strokeWeight: { names: 'weight' },
  point: { names: 'x, y' },
  line: { names: TWO_POINTS },
  circle: { names: 'x, y, diameter' },
  ellipse: { names: 'x, y, width, height?' },
  arc: { names: 'x, y, width, height, start, stop, mode?', kinds: { mode: ['open', 'chord', 'pie'] } },
  rect: { names: 'x, y, width, height?, cornerRadius?' },
  square: { names: 'x, y, side, cornerRadius?' },
  rectMode: { names: 'mode', kinds: { mode: ['corner', 'center'] } },
  triangle: { names: `${TWO_POINTS}, x3, y3` },
  quad: { names: `${TWO_POINTS}, x3, y3, x4, y4` },
  bezier: { names: `${TWO_POINTS}, x3, y3, x4, y4` },
  beginShape: { names: '' },
  vertex: { names: 'x, y' },
  splineVertex: { names: 'x, y' },
  bezierVertex: { names: 'x, y' },
  endShape: { names: 'mode?', kinds: { mode: ['close'] } },
  push: { names: '' },
  pop: { names: '' },
  translate: { names: 'x, y' },
  rotate: { names: 'angle' },
  scale: { names: 'x, y?' },
  text: { names: 'text, x, y', kinds: { text: 'text' } },
  textSize: { names: 'size' },
  textAlign: {
    names: 'horizontal, vertical?',
    kinds: { horizontal: ['left', 'center', 'right'], vertical: ['top', 'center', 'bottom'] },
  },
  image: { names: 'name, x, y, width, height', kinds: { name: 'text' } },
};

export const PEN_METHODS = Object.keys(PEN_CALLS) as PenMethod[];

export const PEN_CONSTANTS: Omit<Pen, PenMethod | 'width' | 'height'> = {
  PI: Math.PI,
  TWO_PI: 2 * Math.PI,
  HALF_PI: Math.PI / 2,
  QUARTER_PI: Math.PI / 4,
  CLOSE: 'close',
  CENTER: 'center',
  CORNER: 'corner',
  LEFT: 'left',
  RIGHT: 'right',
  TOP: 'top',
  BOTTOM: 'bottom',
  OPEN: 'open',
  CHORD: 'chord',
  PIE: 'pie',
};

export const DRAWING_CALL_LIMIT = 200_000;

export type PenArguments = (number | string)[];

export function callHeader(method: number, count: number, wordMask: number): number {
  return method | (count << 6) | (wordMask << 10);
}

/** Goes through a recorded drawing. Whatever the numbers are, it ends, and names only `Pen`'s own methods. */
export function forEachCall(
  drawing: Float32Array,
  words: string[],
  visit: (method: PenMethod, values: PenArguments) => void,
): void {
  const calls = FISH_CALLS.map((method) => [method, (...values: PenArguments) => visit(method, values)]);
  const pen = Object.fromEntries(calls) as FishPen;
  for (let at = 0, count = 0; at < drawing.length && count < DRAWING_CALL_LIMIT; count++) {
    const place = (drawing[at] ?? 0) & 63;
    if (place === STOCK_FISH) {
      spellOutFish(pen, drawing, words, at);
      [at, count] = [at + 1 + STOCK_VALUES, count + STOCK_CALLS - 1];
      continue;
    }
    const method = PEN_METHODS[place];
    if (!method) return;
    const values = valuesAt(drawing, words, at);
    at += values.length + 1;
    visit(method, values);
  }
}

/** The same for a drawing whose calls are places in another list. */
export function forEachOf<Method>(
  methods: readonly Method[],
  drawing: Float32Array,
  words: string[],
  visit: (method: Method, values: PenArguments) => void,
  most = DRAWING_CALL_LIMIT,
): void {
  for (let at = 0, calls = 0; at < drawing.length && calls < most; calls++) {
    const method = methods[(drawing[at] ?? 0) & 63];
    if (!method) return;
    const values = valuesAt(drawing, words, at);
    at += values.length + 1;
    visit(method, values);
  }
}

/** The arguments of the call whose header is at `at`. */
export function valuesAt(drawing: Float32Array, words: string[], at: number): PenArguments {
  const header = drawing[at] ?? 0;
  const values: PenArguments = [];
  for (let index = 0; index < ((header >> 6) & 15); index++) {
    const value = drawing[at + 1 + index] ?? 0;
    values.push((header >> (10 + index)) & 1 ? (words[value] ?? '') : value);
  }
  return values;
}

/** The start of a drawing, cut between two calls. */
export function firstCalls(drawing: Float32Array, calls: number): Float32Array {
  let at = 0;
  for (let left = calls; left > 0 && at < drawing.length; left--) at += 1 + (((drawing[at] ?? 0) >> 6) & 15);
  return drawing.subarray(0, at);
}
