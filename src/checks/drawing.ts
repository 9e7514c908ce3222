import type { Pen } from '../library/pen.ts';
import { Vector } from '../library/vector.ts';
import { forEachCall, type PenMethod } from '../runner/pen-calls.ts';
import { RecordingPen } from '../runner/worker/recording-pen.ts';
import { Words } from '../runner/worker/tape.ts';

/** One thing that was drawn, where it ended up in the tank. It does not matter which transforms put it there. */
export interface Shape {
  kind: PenMethod;
  /** The corners of a shape that has them. Otherwise the middles of the four sides of the box around it. */
  points: Vector[];
  /** The fill, or the stroke if there is none. */
  colour: string;
}

/** Where a drawing's (0, 0) is in the tank, and where one unit along its x and its y leads. */
export interface Axes {
  origin: Vector;
  right: Vector;
  down: Vector;
}

interface PenState extends Axes {
  fill: string | undefined;
  stroke: string | undefined;
  isRectCentred: boolean;
}

const BY_CORNERS: PenMethod[] = ['point', 'line', 'triangle', 'quad', 'bezier'];
const VERTICES: PenMethod[] = ['vertex', 'splineVertex', 'bezierVertex'];

export function shapesIn(drawing: Float32Array, words: string[]): Shape[] {
  return readDrawing(drawing, words).shapes;
}

/** The shapes of a drawing, and its axes at the end. */
export function readDrawing(drawing: Float32Array, words: string[]): { shapes: Shape[]; axes: Axes } {
  const shapes: Shape[] = [];
  const saved: PenState[] = [];
  let outline: number[] = [];
  let state: PenState = {
    origin: Vector.zero,
    right: new Vector(1, 0),
    down: new Vector(0, 1),
    fill: '',
    stroke: '',
    isRectCentred: false,
  };
  const along = ({ x, y }: Vector): Vector => state.right.times(x).plus(state.down.times(y));
  const add = (kind: PenMethod, numbers: number[]): void => {
    const colour =
      kind === 'image' ? kind : kind === 'line' || kind === 'point' ? state.stroke : (state.fill ?? state.stroke);
    const points = numbers.flatMap((x, at) =>
      at % 2 === 0 ? state.origin.plus(along(new Vector(x, numbers[at + 1] ?? 0))) : [],
    );
    if (colour !== undefined && points.length > 0) shapes.push({ kind, points, colour });
  };

  forEachCall(drawing, words, (method, values) => {
    const numbers = values.filter((value) => typeof value === 'number');
    const [x = 0, y = 0, width = 0] = numbers;
    const height = method === 'square' ? width : (numbers[3] ?? width);
    const box = (left: number, top: number): number[] => {
      const [middle, level] = [left + width / 2, top + height / 2];
      return [left + width, level, middle, top + height, left, level, middle, top];
    };
    if (method === 'push') saved.push({ ...state });
    else if (method === 'pop') state = saved.pop() ?? state;
    else if (method === 'translate') state.origin = state.origin.plus(along(new Vector(x, y)));
    else if (method === 'rotate')
      [state.right, state.down] = [along(Vector.fromAngle(x)), along(Vector.fromAngle(x + Math.PI / 2))];
    else if (method === 'scale') [state.right, state.down] = [state.right.times(x), state.down.times(numbers[1] ?? x)];
    else if (method === 'fill' || method === 'stroke') state[method] = values.join();
    else if (method === 'noFill') state.fill = undefined;
    else if (method === 'noStroke') state.stroke = undefined;
    else if (method === 'rectMode') state.isRectCentred = values[0] === 'center';
    else if (method === 'beginShape') outline = [];
    else if (VERTICES.includes(method)) outline.push(x, y);
    else if (method === 'endShape') add(method, outline);
    else if (BY_CORNERS.includes(method)) add(method, numbers);
    else if (method === 'text') add(method, numbers);
    else if (method === 'image' || ((method === 'rect' || method === 'square') && !state.isRectCentred))
      add(method, box(x, y));
    else if (['circle', 'ellipse', 'arc', 'rect', 'square'].includes(method))
      add(method, box(x - width / 2, y - height / 2));
  });
  return { shapes, axes: state };
}

/** The shapes that one thing draws. */
export function shapesOf(thing: { draw(p: Pen): void }): Shape[] {
  const [recorder, words] = [new RecordingPen(), new Words()];
  thing.draw(recorder.begin({ width: 800, height: 500 }, words));
  return shapesIn(recorder.finish(), words.list);
}

/** Whether two drawings have the same shapes, in the same places and colours. */
export function looksAlike(a: Shape[], b: Shape[]): boolean {
  const isSame = (one: Shape, other: Shape | undefined): boolean =>
    one.colour === other?.colour &&
    one.points.length === other.points.length &&
    one.points.every((point, index) => other.points[index]?.equals(point, 0.01));
  return a.length === b.length && a.every((shape, index) => isSame(shape, b[index]));
}
