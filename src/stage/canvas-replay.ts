import { drawLackingPicture } from '../runner/lacking-picture.ts';
import { CANVAS_CALL_LIMIT, CANVAS_CALLS, GRADIENTS, STYLES } from '../runner/p5/canvas-calls.ts';
import { forEachOf, type PenArguments } from '../runner/pen-calls.ts';
import type { Frame } from '../runner/protocol.ts';

type Context = CanvasRenderingContext2D;

const IS_STYLE = new Set<string>(STYLES);
const IS_GRADIENT = new Set<string>(GRADIENTS);
/** These are in the canvas's own pixels, whatever the transform. */
const IN_PIXELS = new Set(['shadowBlur', 'shadowOffsetX', 'shadowOffsetY']);

/** Does to a canvas what a p5 sketch did to its own, inside the transform that the canvas has now. */
export function replayCanvas(context: Context, frame: Frame, bitmaps: (ImageBitmap | undefined)[]): void {
  const base = context.getTransform().scale(1 / (frame.p5?.density ?? 1));
  let gradient: CanvasGradient | undefined;
  let depth = 0;

  function style(name: string, values: PenArguments): void {
    const [value, opacity] = values;
    // A filter may name a file, which the page would then fetch.
    if (name === 'filter' && /url|\\/i.test(String(value))) return;
    const rgb = Number(value);
    const colour = opacity === undefined ? undefined : `rgba(${rgb >> 16},${(rgb >> 8) & 255},${rgb & 255},${opacity})`;
    Reflect.set(context, name, colour ?? (IN_PIXELS.has(name) ? rgb * base.a : (value ?? gradient)));
  }

  function call(name: (typeof CANVAS_CALLS)[number], values: PenArguments): void {
    const numbers = values as number[];
    if (IS_STYLE.has(name)) style(name, values);
    else if (name === 'setTransform') context.setTransform(base.multiply(new DOMMatrix(numbers)));
    else if (name === 'setLineDash') context.setLineDash(numbers);
    else if (name === 'roundRect')
      Reflect.apply(context.roundRect, context, [...values.slice(0, 4), values.length > 4 ? values.slice(4) : 0]);
    else if (name === 'addColorStop') gradient?.addColorStop(numbers[0] ?? 0, String(values[1]));
    else if (name === 'drawImage') drawImage(context, bitmaps[numbers[0] ?? -1], numbers.slice(1));
    else if (name === 'putImageData') putPixels(context, base, bitmaps[numbers[0] ?? -1], numbers.slice(1));
    else if (name !== 'restore' || depth > 0) {
      if (name === 'save') depth++;
      if (name === 'restore') depth--;
      const made: unknown = Reflect.apply(context[name] as () => unknown, context, values);
      if (IS_GRADIENT.has(name)) gradient = made as CanvasGradient;
    }
  }

  const visit: typeof call = (name, values) => {
    try {
      call(name, values);
    } catch {
      // Such as a negative radius. The rest of the drawing is still good.
    }
  };
  context.save();
  forEachOf(CANVAS_CALLS, frame.drawing, frame.words, visit, CANVAS_CALL_LIMIT);
  for (; depth >= 0; depth--) context.restore();
}

function drawImage(context: Context, bitmap: ImageBitmap | undefined, numbers: number[]): void {
  const [x = 0, y = 0, width = 0, height = 0] = numbers.slice(-4);
  if (bitmap) Reflect.apply(context.drawImage, context, [bitmap, ...numbers]);
  else drawLackingPicture(context, x, y, width, height);
}

/** The pixels take the place of those that are there, whatever the styles. */
function putPixels(context: Context, base: DOMMatrix, bitmap: ImageBitmap | undefined, numbers: number[]): void {
  if (!bitmap) return;
  const [x = 0, y = 0, left = 0, top = 0, width = bitmap.width, height = bitmap.height] = numbers;
  context.save();
  context.setTransform(base);
  Object.assign(context, {
    globalAlpha: 1,
    globalCompositeOperation: 'source-over',
    filter: 'none',
    shadowColor: 'transparent',
  });
  context.clearRect(x + left, y + top, width, height);
  context.drawImage(bitmap, left, top, width, height, x + left, y + top, width, height);
  context.restore();
}
