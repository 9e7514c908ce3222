import type { StepHistory } from '../../stage/history.ts';
import type { Viewport } from '../../stage/viewport.ts';
import { reachOf } from '../model/lab-fish.ts';
import { fishOf, type Lure, type Moment } from '../model/moment.ts';
import { byColour, type Look } from './colours.ts';
import { drawSchool, drawTrails } from './school.ts';
import { disc, drawDrift, drawGlass, drawRocks } from './water.ts';

const MOST_PIXELS_ACROSS = 2400;
/** All trails together have about this many pieces, so a large school gets short ones. */
const TRAIL_PIECES = 5000;
const SPLASH_STEPS = 24;

export interface Scene {
  moment: Moment;
  history: StepHistory<Moment>;
  viewport: Viewport;
  look: Look;
  lure: Lure | undefined;
}

function earlier({ moment, history }: Scene, count: number, stride: number): Moment[] {
  const steps = Array.from({ length: count }, (_, index) => moment.step - (index + 1) * stride);
  return steps.flatMap((step) => (step >= (history.first?.step ?? 0) && history.at(step)) || []);
}

function drawSplashes(pen: CanvasRenderingContext2D, scene: Scene, pixel: number): void {
  pen.strokeStyle = '#ff8a7e';
  pen.lineWidth = 2 * pixel;
  for (const [age, { catches }] of [scene.moment, ...earlier(scene, SPLASH_STEPS - 1, 1)].entries()) {
    pen.globalAlpha = 1 - age / SPLASH_STEPS;
    for (const place of catches.slice(0, 20)) {
      disc(pen, place, (6 + age) * pixel);
      pen.stroke();
    }
  }
  pen.globalAlpha = 1;
}

function drawLure(pen: CanvasRenderingContext2D, lure: Lure, reach: number): void {
  const colour = lure.kind === 'attract' ? '#c3f06c' : '#ff8a7e';
  const glow = pen.createRadialGradient(lure.x, lure.y, 0, lure.x, lure.y, reach);
  glow.addColorStop(0, `${colour}55`);
  glow.addColorStop(0.3, `${colour}1c`);
  glow.addColorStop(1, `${colour}06`);
  pen.fillStyle = glow;
  disc(pen, lure, reach);
  pen.fill();
}

/** Draws the tank. The picture follows from the moments alone, so a rewound one looks as it did. */
export function paint(canvas: HTMLCanvasElement, scene: Scene): void {
  const { moment, viewport, look, lure } = scene;
  const { world } = moment.settings;
  const density = Math.min(window.devicePixelRatio, 2, MOST_PIXELS_ACROSS / viewport.width);
  const [width, height] = [Math.round(viewport.width * density), Math.round(viewport.height * density)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const pixel = 1 / viewport.scale;
  pen.clearRect(0, 0, width, height);
  pen.save();
  pen.scale(density, density);
  pen.translate(viewport.offset.x, viewport.offset.y);
  pen.scale(viewport.scale, viewport.scale);
  drawGlass(pen, world, pixel);
  if (world.edges === 'wrap') {
    pen.beginPath();
    pen.rect(0, 0, world.width, world.height);
    pen.clip();
  }
  drawDrift(pen, moment, viewport);
  if (lure) drawLure(pen, lure, reachOf(lure, world));
  drawRocks(pen, world);
  pen.fillStyle = '#f4d58d';
  for (const flake of moment.food) {
    disc(pen, flake, Math.max(2.5, 1.5 * pixel));
    pen.fill();
  }

  const fish = fishOf(moment);
  const groups = byColour(fish, moment.settings, look.colouring);
  const pieces = Math.max(1, Math.min(16, Math.floor(TRAIL_PIECES / fish.length)));
  const past = look.hasTrails ? earlier(scene, pieces, pieces > 4 ? 3 : 6) : [];
  pen.lineWidth = (pieces > 4 ? 1.5 : 1) * pixel;
  for (const [colour, members] of groups) {
    pen.strokeStyle = colour;
    drawTrails(pen, members, moment, past);
  }
  for (const [colour, members] of groups) {
    pen.fillStyle = colour;
    drawSchool(pen, members, moment, viewport, fish.length);
  }
  drawSplashes(pen, scene, pixel);
  pen.restore();
}
