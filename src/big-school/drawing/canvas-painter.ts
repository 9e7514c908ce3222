import { shortest } from '../../library/wrapping.ts';
import { FISH_BODY, HUNTER_FINS } from '../../stage/kit/marks.tsx';
import type { Camera } from '../camera.ts';
import type { Snapshot } from '../snapshot.ts';
import { fitCanvas, lengthOf, type SchoolPainter } from './painter.ts';

/** The outlines are 100 units long. */
const OUTLINE_LENGTH = 100;

/** Draws the fish one by one, where there is no WebGL2. */
export class CanvasPainter implements SchoolPainter {
  private readonly context: CanvasRenderingContext2D;
  private readonly body = new Path2D(FISH_BODY);
  private readonly fins = new Path2D(HUNTER_FINS);

  constructor(canvas: HTMLCanvasElement) {
    // `finish` reads a pixel now and then. Saying that this is rare keeps the canvas on the graphics card.
    const context = canvas.getContext('2d', { willReadFrequently: false });
    if (!context) throw new Error('The canvas has no 2D context');
    this.context = context;
  }

  paint({ fish, herring, hunters, width, height }: Snapshot, camera: Camera): void {
    const { context } = this;
    const { canvas } = context;
    const scale = camera.scale * fitCanvas(canvas, camera);
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.fillStyle = '#b5e4ee';
    for (let at = 0; at < 4 * (herring + hunters); at += 4) {
      const isHunter = at >= 4 * herring;
      const x = canvas.width / 2 + shortest((fish[at] ?? 0) - camera.centre.x, width) * scale;
      const y = canvas.height / 2 + shortest((fish[at + 1] ?? 0) - camera.centre.y, height) * scale;
      const heading = Math.atan2(fish[at + 3] ?? 0, fish[at + 2] ?? 0);
      const size = (lengthOf(isHunter, camera) * scale) / OUTLINE_LENGTH;
      const [cos, sin] = [Math.cos(heading) * size, Math.sin(heading) * size];
      context.setTransform(cos, sin, -sin, cos, x, y);
      if (isHunter) {
        context.fillStyle = '#ff6b5e';
        context.fill(this.fins);
      }
      context.fill(this.body);
    }
  }

  finish(): void {
    this.context.getImageData(0, 0, 1, 1);
  }
}
