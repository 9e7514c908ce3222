import type { Camera } from '../camera.ts';
import type { Snapshot } from '../snapshot.ts';

export interface SchoolPainter {
  paint(snapshot: Snapshot, camera: Camera): void;
  /** Returns when the picture is really drawn. It stalls the page, so it is only for timing now and then. */
  finish(): void;
}

const MOST_PIXELS_ACROSS = 2600;

/** Gives the canvas as many pixels as its box is worth, and returns how many that is to one of the page's. */
export function fitCanvas(canvas: HTMLCanvasElement, { box }: Camera): number {
  const density = Math.min(window.devicePixelRatio, 2, MOST_PIXELS_ACROSS / box.width);
  const [width, height] = [Math.ceil(box.width * density), Math.ceil(box.height * density)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  return density;
}

/** From nose to tail, in the sea's units. From far off, a fish is drawn larger than life so that it still shows. */
export function lengthOf(isHunter: boolean, { scale }: Camera): number {
  return isHunter ? Math.max(64, 17 / scale) : Math.max(19, 4.2 / scale);
}
