import { drawFish } from '../library/fish-shape.ts';
import type { Role } from '../library/parameters.ts';
import type { Colour, Pen } from '../library/pen.ts';
import type { PenState } from './pen-state.ts';

/** The moments of a tail's beat that are kept. In a fish of `LARGEST_KEPT` pixels, the tail is then within a 30th of a pixel. */
const BEATS = 1024;
const LARGEST_KEPT = 80;
/** In pixels. A dot this small has no shape to see, and a square of its area takes a third of the time. */
const LARGEST_SPECK = 1.5;
const FULL_TURN = 2 * Math.PI;

/** One filled shape of a fish of length 1. Without a colour, it has the flock's. */
interface Part {
  path: Path2D;
  colour: string;
  dot?: { x: number; y: number; diameter: number };
}

/** Has the library draw a fish, and keeps the shapes. */
function partsOf(role: Role, tailBeat: number): Part[] {
  const parts: Part[] = [];
  let [path, colour, curve] = [new Path2D(), '', [] as number[]];
  const finish = (dot?: Part['dot']): void => {
    parts.push({ path, colour, dot });
    path = new Path2D();
  };
  const ignore = (): void => undefined;
  const pen: Partial<Pen> = {
    scale: ignore,
    noStroke: ignore,
    beginShape: ignore,
    fill(...[first]: Colour) {
      colour = String(first);
    },
    quad(x1, y1, x2, y2, x3, y3, x4, y4) {
      path.moveTo(x1, y1);
      path.lineTo(x2, y2);
      path.lineTo(x3, y3);
      path.lineTo(x4, y4);
      finish();
    },
    circle(x, y, diameter) {
      path.arc(x, y, diameter / 2, 0, FULL_TURN);
      finish({ x, y, diameter });
    },
    vertex: (x, y) => path.moveTo(x, y),
    bezierVertex(x, y) {
      if (curve.push(x, y) === 6) path.bezierCurveTo(...(curve.splice(0) as Parameters<Path2D['bezierCurveTo']>));
    },
    endShape: () => finish(),
  };
  drawFish(pen as Pen, 1, '', role, tailBeat);
  return parts;
}

const kept: Record<Role, Part[][]> = { prey: Array(BEATS), hunter: Array(BEATS) };

function keptPartsOf(role: Role, tailBeat: number): Part[] {
  const beat = Math.round((tailBeat / FULL_TURN) * BEATS) & (BEATS - 1);
  kept[role][beat] ??= partsOf(role, (beat / BEATS) * FULL_TURN);
  return kept[role][beat];
}

/** Paints the library's fish from shapes that are made once, where `stock-fish.ts` has its header at `at`. */
export function paintStockFish(pen: PenState, drawing: Float32Array, words: string[], at: number): void {
  const value = (index: number): number => drawing[at + 1 + index] ?? 0;
  const along = value(3) * Math.cos(value(2));
  const across = value(3) * Math.sin(value(2));
  pen.push();
  pen.move(along, across, -across, along, value(0), value(1));
  const pixels = pen.magnification;
  const parts = (pixels > LARGEST_KEPT ? partsOf : keptPartsOf)(value(5) ? 'hunter' : 'prey', value(6));
  for (const { path, colour, dot } of parts) {
    pen.style.fill = colour || (words[value(4)] ?? '');
    if (dot && dot.diameter * pixels <= LARGEST_SPECK) pen.fillSpeck(dot.x, dot.y, dot.diameter);
    else pen.fillPath(path);
  }
  pen.pop();
}
