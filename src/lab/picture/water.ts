import { Random, Vector } from '../../library/index.ts';
import { wrapped } from '../../library/wrapping.ts';
import type { Point } from '../../runner/protocol.ts';
import type { WorldSettings } from '../../settings/format.ts';
import { toWorld, type Viewport } from '../../stage/viewport.ts';
import type { Moment } from '../model/moment.ts';

type Pen = CanvasRenderingContext2D;

export function disc(pen: Pen, { x, y }: Point, radius: number): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/** The glass, in a line that says what it does, and the margin where fish turn. */
export function drawGlass(pen: Pen, { edges, width, height, margin }: WorldSettings, pixel: number): void {
  if (edges === 'open') return;
  pen.fillStyle = '#7fd0f00d';
  pen.fillRect(0, 0, width, height);
  pen.strokeStyle = edges === 'bounce' ? '#a9c6d6cc' : '#a9c6d655';
  pen.lineWidth = (edges === 'bounce' ? 2.5 : 1) * pixel;
  pen.setLineDash(edges === 'wrap' ? [8 * pixel, 6 * pixel] : []);
  pen.strokeRect(0, 0, width, height);
  if (edges === 'turn' && 2 * margin < Math.min(width, height)) {
    pen.strokeStyle = '#a9c6d633';
    pen.setLineDash([2 * pixel, 6 * pixel]);
    pen.strokeRect(margin, margin, width - 2 * margin, height - 2 * margin);
  }
  pen.setLineDash([]);
}

/** Specks that drift with the water. They show the current as arrows, and in open water that the camera moves. */
export function drawDrift(pen: Pen, { step, settings: { world } }: Moment, viewport: Viewport): void {
  const current = new Vector(...world.current);
  if (current.length() === 0 && world.edges !== 'open') return;
  const pixel = 1 / viewport.scale;
  const corner = toWorld(viewport, Vector.zero);
  const tile = 2 ** Math.round(Math.log2(420 * pixel));
  const drift = current.times(step * world.timeStep);
  const shaft = current.withLength(Math.min(44, 12 + 12 * current.length()) * pixel);
  const barbs = [2.6, -2.6].map((turn) => shaft.rotated(turn).withLength(6 * pixel));
  const random = new Random(7);
  pen.beginPath();
  for (let speck = 0; speck < 16; speck++) {
    // One in each of 4 × 4 cells, so that they neither clump nor line up.
    const home = new Vector((speck % 4) + random.next() * 0.8, (speck >> 2) + random.next() * 0.8)
      .times(tile / 4)
      .plus(drift);
    for (let x = wrapped(home.x - corner.x, tile) - tile; x < viewport.width * pixel + tile; x += tile) {
      for (let y = wrapped(home.y - corner.y, tile) - tile; y < viewport.height * pixel + tile; y += tile) {
        for (const line of [shaft.times(-1), ...barbs]) {
          pen.moveTo(corner.x + x, corner.y + y);
          pen.lineTo(corner.x + x + line.x + pixel / 10, corner.y + y + line.y);
        }
      }
    }
  }
  pen.strokeStyle = current.length() === 0 ? '#a9d8ee59' : '#7fd0f04d';
  pen.lineWidth = (current.length() === 0 ? 2.6 : 1.4) * pixel;
  pen.lineCap = 'round';
  pen.stroke();
  pen.lineCap = 'butt';
}

/** A boulder with facets that are lit from above. Its corners lie on the circle that the fish keep out of. */
function drawRock(pen: Pen, { x, y }: Point, radius: number, random: Random): void {
  const centre = new Vector(x, y);
  const angles = Array.from({ length: 13 }, (_, index) => ((index + random.between(-0.3, 0.3)) * 2 * Math.PI) / 13);
  const rim = angles.map((angle) => centre.plus(Vector.fromAngle(angle, radius)));
  const crown = angles.map((angle) =>
    centre
      .plus(Vector.fromAngle(angle, radius * random.between(0.5, 0.68)))
      .plus(new Vector(-0.08, -0.14).times(radius)),
  );
  const face = (corners: (Vector | undefined)[], lightness: number): void => {
    pen.fillStyle = `hsl(205 16% ${lightness}%)`;
    pen.beginPath();
    for (const corner of corners) if (corner) pen.lineTo(corner.x, corner.y);
    pen.fill();
  };
  face(rim, 33);
  for (const [index, angle] of angles.entries())
    face(
      [rim.at(index - 1), rim[index], crown[index], crown.at(index - 1)],
      35 - 13 * Math.sin(angle - 0.7) + random.between(-2, 2),
    );
  face(crown, 42);
}

export function drawRocks(pen: Pen, { obstacles, edges, width, height }: WorldSettings): void {
  // A rock that lies across a wrapping edge is in the way on both sides.
  const shifts = edges === 'wrap' ? [-1, 0, 1] : [0];
  for (const { radius, ...rock } of obstacles) {
    const home = edges === 'wrap' ? { x: wrapped(rock.x, width), y: wrapped(rock.y, height) } : rock;
    for (const { x, y } of shifts.flatMap((i) =>
      shifts.map((j) => ({ x: home.x + i * width, y: home.y + j * height })),
    )) {
      drawRock(pen, { x, y }, radius, new Random(rock.x + 7 * rock.y));
    }
  }
}
