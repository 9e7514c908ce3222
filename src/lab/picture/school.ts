import type { Role } from '../../library/index.ts';
import type { Viewport } from '../../stage/viewport.ts';
import { type FishState, findFish, type Moment } from '../model/moment.ts';

const POSES = 12;
/** Past this many fish, or under this many pixels, a fish is a plain dart: nobody could see its tail beat. */
const MOST_DETAILED = 1200;
const SMALLEST_DETAILED = 7;
/** However far the camera is, a fish is this many pixels long. */
const SMALLEST = 4.5;

const outlines = new Map<number, Path2D>();

/** The library's fish as one path of length 1, which a canvas fills many times faster than p5 draws it. */
function outlineOf(role: Role, tailBeat: number): Path2D {
  const pose = ((Math.floor((tailBeat / (2 * Math.PI)) * POSES) % POSES) + POSES) % POSES;
  const key = role === 'hunter' ? pose + POSES : pose;
  let outline = outlines.get(key);
  if (!outline) {
    const beat = (pose / POSES) * 2 * Math.PI;
    const [sway, flick, girth] = [Math.sin(beat) * 0.06, Math.sin(beat - 1) * 0.13, role === 'hunter' ? 0.17 : 0.22];
    const body = `M.5 0C.36 ${girth} 0 ${girth} -.36 ${sway}C0 ${-girth} .36 ${-girth} .5 0Z`;
    const tail = `M-.22 ${sway}L-.54 ${flick + 0.16}L-.44 ${flick * 0.8}L-.54 ${flick - 0.16}Z`;
    outline = new Path2D(body + tail + (role === 'hunter' ? 'M.26 0L-.06 .32L.06 0L-.06 -.32Z' : ''));
    outlines.set(key, outline);
  }
  return outline;
}

/** Draws fish in the current fill colour. `total` is how many the whole picture has. */
export function drawSchool(
  pen: CanvasRenderingContext2D,
  fish: FishState[],
  { settings }: Moment,
  viewport: Viewport,
  total: number,
): void {
  const { a: zoom, e: left, f: top } = pen.getTransform();
  const colour = pen.fillStyle;
  pen.save();
  for (const { flock, x, y, vx, vy, tailBeat } of fish) {
    const { size = 0, role = 'prey' } = settings.flocks[flock] ?? {};
    const pixels = Math.max(size * viewport.scale, SMALLEST);
    const [across, down] = [viewport.offset.x + x * viewport.scale, viewport.offset.y + y * viewport.scale];
    if (across < -pixels || down < -pixels || across > viewport.width + pixels || down > viewport.height + pixels)
      continue;
    const [speed, length] = [Math.sqrt(vx * vx + vy * vy), (pixels / viewport.scale) * zoom];
    const [cos, sin] = speed === 0 ? [length, 0] : [(vx / speed) * length, (vy / speed) * length];
    pen.setTransform(cos, sin, -sin, cos, left + x * zoom, top + y * zoom);
    if (role === 'prey' && (pixels < SMALLEST_DETAILED || (total > MOST_DETAILED && pixels < 30))) {
      pen.beginPath();
      pen.moveTo(0.5, 0);
      pen.lineTo(0.15, 0.2);
      pen.lineTo(-0.5, 0);
      pen.lineTo(0.15, -0.2);
      pen.fill();
      continue;
    }
    pen.fill(outlineOf(role, tailBeat));
    if (pixels < 16) continue;
    pen.fillStyle = '#06243a';
    pen.beginPath();
    pen.arc(0.32, -0.03, 0.035, 0, 2 * Math.PI);
    pen.fill();
    pen.fillStyle = colour;
  }
  pen.restore();
}

/** Draws where fish have been, fading with age. `past` goes back in time from the moment on show. */
export function drawTrails(
  pen: CanvasRenderingContext2D,
  fish: FishState[],
  { settings: { world } }: Moment,
  past: Moment[],
): void {
  let heads = fish;
  for (const [age, moment] of past.entries()) {
    const tails: FishState[] = [];
    pen.globalAlpha = 0.5 * (1 - age / past.length);
    pen.beginPath();
    for (const head of heads) {
      const tail = findFish(moment, head.id);
      if (!tail) continue;
      tails.push(tail);
      // Across a wrapping edge, a line would cut through the whole tank.
      if (Math.abs(tail.x - head.x) > world.width / 2 || Math.abs(tail.y - head.y) > world.height / 2) continue;
      pen.moveTo(head.x, head.y);
      pen.lineTo(tail.x, tail.y);
    }
    pen.stroke();
    heads = tails;
  }
  pen.globalAlpha = 1;
}
