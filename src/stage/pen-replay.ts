import { DRAWING_CALL_LIMIT, PEN_METHODS, type PenArguments, type PenMethod, valuesAt } from '../runner/pen-calls.ts';
import type { Frame } from '../runner/protocol.ts';
import { STOCK_CALLS, STOCK_FISH, STOCK_VALUES } from '../runner/stock-fish.ts';
import { paintStockFish } from './fish-shapes.ts';
import { PenState, type PenStyle } from './pen-state.ts';

type Call = [PenMethod, PenArguments];

/** Those who draw what is not drawn here. */
export interface Specialists {
  /** Text, arcs, splines and round corners. */
  p5(style: PenStyle, calls: Call[]): void;
  image(values: PenArguments): void;
}

const FULL_TURN = 2 * Math.PI;

/** A colour as p5 reads it: a name, a grey or red, green and blue, and perhaps an opacity, all up to 255. */
function cssOf(values: PenArguments): string {
  const [first = 0, second, blue, opacity = 255] = values;
  if (typeof first === 'string') return first;
  return blue === undefined
    ? `rgb(${first} ${first} ${first}/${Number(second ?? 255) / 255})`
    : `rgb(${first} ${second} ${blue}/${Number(opacity) / 255})`;
}

/**
 * Paints a pen's drawing as p5 would. The shapes that fish are made of go straight to the canvas, since p5 builds a dozen
 * objects for each. `test/browser/same-as-p5.spec.ts` holds the two to the same pixels.
 */
export class PenReplay {
  private readonly context: CanvasRenderingContext2D;
  private readonly specialists: Specialists;
  private readonly pen: PenState;
  /** Where in the drawing each vertex of the open shape is. */
  private vertices: number[] = [];

  constructor(context: CanvasRenderingContext2D, specialists: Specialists) {
    this.context = context;
    this.specialists = specialists;
    this.pen = new PenState(context);
  }

  replay(frame: Frame): void {
    const { drawing } = frame;
    for (let at = 0, calls = 0; at < drawing.length && calls < DRAWING_CALL_LIMIT; calls++) {
      const header = drawing[at] as number;
      if ((header & 63) === STOCK_FISH) {
        paintStockFish(this.pen, drawing, frame.words, at);
        at += 1 + STOCK_VALUES;
        calls += STOCK_CALLS - 1;
        continue;
      }
      const method = PEN_METHODS[header & 63];
      if (!method) break;
      const count = (header >> 6) & 15;
      if (!this.move(method, drawing, at, count) && !this.draw(method, frame, at, count))
        this.restyle(method, valuesAt(drawing, frame.words, at));
      at += count + 1;
    }
  }

  private move(method: PenMethod, drawing: Float32Array, at: number, count: number): boolean {
    const { pen } = this;
    const x = drawing[at + 1] as number;
    if (method === 'push') pen.push();
    else if (method === 'pop') pen.pop();
    else if (method === 'translate') pen.move(1, 0, 0, 1, x, drawing[at + 2] as number);
    else if (method === 'rotate') pen.move(Math.cos(x), Math.sin(x), -Math.sin(x), Math.cos(x), 0, 0);
    else if (method === 'scale') pen.move(x, 0, 0, count > 1 ? (drawing[at + 2] as number) : x, 0, 0);
    else return false;
    return true;
  }

  private draw(method: PenMethod, frame: Frame, at: number, count: number): boolean {
    const { context } = this;
    const numbers = frame.drawing;
    const x = numbers[at + 1] as number;
    const y = numbers[at + 2] as number;
    const width = numbers[at + 3] as number;
    const height = count > 3 ? (numbers[at + 4] as number) : width;
    switch (method) {
      case 'beginShape':
        this.vertices = [];
        return true;
      case 'vertex':
      case 'bezierVertex':
      case 'splineVertex':
        this.vertices.push(at);
        return true;
      case 'endShape':
        this.endShape(frame, count > 0);
        return true;
      case 'circle':
      case 'ellipse':
        this.pen.beginPath();
        context.moveTo(x + Math.abs(width) / 2, y);
        context.ellipse(x, y, Math.abs(width) / 2, Math.abs(height) / 2, 0, 0, FULL_TURN);
        break;
      case 'point':
      case 'line':
      case 'triangle':
      case 'quad':
        this.pen.beginPath();
        context.moveTo(x, y);
        if (method === 'point') context.lineTo(x + Math.max(1e-5, Math.abs(x) * 1e-6), y);
        for (let next = at + 3; next < at + count; next += 2)
          context.lineTo(numbers[next] as number, numbers[next + 1] as number);
        if (count > 4) context.closePath();
        break;
      case 'rect':
      case 'square': {
        if (count > (method === 'rect' ? 4 : 3)) return false;
        const back = this.pen.style.isRectCentred ? 0.5 : 0;
        this.pen.beginPath();
        context.rect(x - back * width, y - back * height, width, height);
        break;
      }
      default:
        return false;
    }
    this.pen.paintPath();
    return true;
  }

  private endShape({ drawing, words }: Frame, isClosed: boolean): void {
    const { context, vertices } = this;
    const kindAt = (index: number): PenMethod | undefined => PEN_METHODS[(drawing[vertices[index] ?? -1] ?? 63) & 63];
    const x = (index: number): number => drawing[(vertices[index] as number) + 1] as number;
    const y = (index: number): number => drawing[(vertices[index] as number) + 2] as number;
    this.vertices = [];
    this.pen.beginPath();
    for (let index = 0; index < vertices.length; index++) {
      if (index === 0 && kindAt(0) !== 'splineVertex') context.moveTo(x(0), y(0));
      else if (kindAt(index) === 'vertex') context.lineTo(x(index), y(index));
      else if (
        kindAt(index) === 'bezierVertex' &&
        kindAt(index + 1) === 'bezierVertex' &&
        kindAt(index + 2) === 'bezierVertex'
      ) {
        context.bezierCurveTo(x(index), y(index), x(index + 1), y(index + 1), x(index + 2), y(index + 2));
        index += 2;
      } else {
        const calls = vertices.map((at, one): Call => [kindAt(one) ?? 'vertex', valuesAt(drawing, words, at)]);
        this.askP5([['beginShape', []], ...calls, ['endShape', isClosed ? ['close'] : []]]);
        return;
      }
    }
    if (isClosed) context.closePath();
    this.pen.paintPath();
  }

  private restyle(method: PenMethod, values: PenArguments): void {
    const { style } = this.pen;
    const [first] = values;
    if (method === 'fill') style.fill = cssOf(values);
    else if (method === 'noStroke') style.stroke = '';
    else if (method === 'noFill') style.fill = '';
    else if (method === 'stroke') {
      style.stroke = cssOf(values);
      style.isStrokeSet = true;
    } else if (method === 'strokeWeight') style.weight = Number(first) || 1e-4;
    else if (method === 'rectMode') style.isRectCentred = first === 'center';
    else if (method === 'textSize') style.textSize = Number(first);
    else if (method === 'textAlign')
      style.textAlign = [first ?? 'left', values[1] ?? style.textAlign[1] ?? 'alphabetic'];
    else if (method === 'image') this.pen.lend(() => this.specialists.image(values));
    else if (method === 'background') this.paintBackground(cssOf(values));
    else this.askP5([[method, values]]);
  }

  private askP5(calls: Call[]): void {
    this.pen.lend(() => this.specialists.p5(this.pen.style, calls));
  }

  private paintBackground(colour: string): void {
    const { context } = this;
    context.save();
    context.resetTransform();
    context.fillStyle = colour;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.restore();
  }
}
