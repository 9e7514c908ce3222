import { Vector } from '../../library/vector.ts';
import { forEachOf } from '../pen-calls.ts';
import { CANVAS_CALLS } from './canvas-calls.ts';

/** How many of a call's first numbers are places. */
const PLACES: Record<string, number> = { moveTo: 2, lineTo: 2, bezierCurveTo: 6, quadraticCurveTo: 4, arcTo: 4 };

/** Roughly where each shape of a sketch's drawing is, and its axes at the end. */
export function readCanvas(
  drawing: Float32Array,
  words: string[],
): { shapes: { points: Vector[] }[]; axes: Record<'origin' | 'right' | 'down', Vector> } {
  const shapes: { points: Vector[] }[] = [];
  const saved: DOMMatrix[] = [];
  let matrix = new DOMMatrix();
  let path: Vector[] = [];
  const placed = (numbers: number[]): Vector[] =>
    numbers.flatMap((x, at) => {
      const point = at % 2 === 0 && matrix.transformPoint({ x, y: numbers[at + 1] });
      return point && Number.isFinite(point.x + point.y) ? new Vector(point.x, point.y) : [];
    });
  const box = ([x = 0, y = 0, width = 0, height = 0]: number[]): Vector[] =>
    placed([x, y, x + width, y + height, x, y + height, x + width, y]);

  forEachOf(CANVAS_CALLS, drawing, words, (name, values) => {
    const numbers = values.filter((value) => typeof value === 'number');
    const [x = 0, y = 0, across = 0, down = 0] = numbers;
    if (name === 'save') saved.push(matrix);
    else if (name === 'restore') matrix = saved.pop() ?? matrix;
    else if (name === 'translate') matrix = matrix.translate(x, y);
    else if (name === 'rotate') matrix = matrix.rotate((x * 180) / Math.PI);
    else if (name === 'scale') matrix = matrix.scale(x, y);
    else if (name === 'transform' && numbers.length === 6) matrix = matrix.multiply(new DOMMatrix(numbers));
    else if (name === 'setTransform' && numbers.length === 6) matrix = new DOMMatrix(numbers);
    else if (name === 'beginPath') path = [];
    else if (name in PLACES) path.push(...placed(numbers.slice(0, PLACES[name])));
    else if (name === 'arc') path.push(...box([x - across, y - across, 2 * across, 2 * across]));
    else if (name === 'ellipse') path.push(...box([x - across, y - down, 2 * across, 2 * down]));
    else if (name === 'rect' || name === 'roundRect') path.push(...box(numbers));
    else if (name === 'fill' || name === 'stroke') shapes.push({ points: path });
    else if (name === 'fillRect' || name === 'drawImage') shapes.push({ points: box(numbers.slice(-4)) });
    else if (name === 'fillText') shapes.push({ points: placed([x, y]) });
  });
  const { a, b, c, d, e, f } = matrix;
  return { shapes, axes: { origin: new Vector(e, f), right: new Vector(a, b), down: new Vector(c, d) } };
}
