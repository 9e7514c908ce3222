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

export function drawRocks(pen: Pen, { obstacles, edges, width, height }: WorldSettings, pixel: number): void {
  // A rock that lies across a wrapping edge is in the way on both sides.
  const shifts = edges === 'wrap' ? [-1, 0, 1] : [0];
  pen.strokeStyle = '#7fa9bd80';
  pen.lineWidth = pixel;
  for (const { radius, ...rock } of obstacles) {
    const home = edges === 'wrap' ? { x: wrapped(rock.x, width), y: wrapped(rock.y, height) } : rock;
    for (const { x, y } of shifts.flatMap((i) =>
      shifts.map((j) => ({ x: home.x + i * width, y: home.y + j * height })),
    )) {
      const light = pen.createRadialGradient(x - radius / 3, y - radius / 2, 0, x, y, radius * 1.15);
      light.addColorStop(0, '#5b7f93');
      light.addColorStop(1, '#223f52');
      pen.fillStyle = light;
      disc(pen, { x, y }, radius);
      pen.fill();
      pen.stroke();
    }
  }
}
