import { signal } from '@preact/signals';
import type { Stir } from '../kernel/pointer.ts';
import type { Point } from '../runner/protocol.ts';
import type { Size } from '../stage/viewport.ts';
import { Camera } from './camera.ts';
import { CanvasPainter } from './drawing/canvas-painter.ts';
import type { SchoolPainter } from './drawing/painter.ts';
import { WebglPainter } from './drawing/webgl-painter.ts';
import { placeOfHunter, type Snapshot } from './snapshot.ts';

/** In pixels, so that the pointer feels the same at any zoom. */
const POINTER_REACH = 90;
const FOLLOWING_SCALE = 1.1;

/** The window on the sea: what is shown, from where, and where the pointer is in it. */
export class Viewer {
  readonly camera = new Camera();
  readonly isFollowing = signal(false);
  isLuring = false;
  /** In pixels from the corner. */
  pointer: Point | undefined;
  snapshot: Snapshot | undefined;

  private painter: SchoolPainter | undefined;
  private isStale = false;
  private request = 0;

  /** Puts a canvas in `host`. Returns whether it is drawn on by WebGL2. */
  open(host: HTMLElement): boolean {
    // A canvas that has tried one kind of context cannot have another.
    const [first, second] = [document.createElement('canvas'), document.createElement('canvas')];
    const webgl = WebglPainter.create(first, () => this.refresh());
    this.painter = webgl ?? new CanvasPainter(second);
    host.replaceChildren(webgl ? first : second);
    return webgl !== undefined;
  }

  get stir(): Stir | undefined {
    if (!this.pointer) return undefined;
    const [reach, push] = this.isLuring ? [2 * POINTER_REACH, -0.3] : [POINTER_REACH, 2];
    return { ...this.camera.toSea(this.pointer), reach: Math.max(60, reach / this.camera.scale), push };
  }

  show(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    this.camera.sea = { width: snapshot.width, height: snapshot.height };
    this.keepUp(0.12);
    this.refresh();
  }

  resize(box: Size): void {
    this.camera.box = box;
    this.refresh();
  }

  pan(x: number, y: number): void {
    this.isFollowing.value = false;
    this.camera.pan(x, y);
    this.refresh();
  }

  zoomBy(factor: number, about?: Point): void {
    this.camera.zoomBy(factor, this.isFollowing.value ? undefined : about);
    this.refresh();
  }

  follow(isFollowing: boolean): void {
    this.isFollowing.value = isFollowing;
    this.keepUp(1);
    if (isFollowing) this.zoomBy(Math.max(1, FOLLOWING_SCALE / this.camera.scale));
  }

  /** Paints now, if anything has changed. */
  paint(): void {
    if (this.isStale && this.snapshot) this.painter?.paint(this.snapshot, this.camera);
    this.isStale = false;
  }

  /** Paints now, and returns how many milliseconds it took until the picture was finished. */
  timePaint(): number {
    this.painter?.finish();
    const began = performance.now();
    this.isStale = true;
    this.paint();
    this.painter?.finish();
    return performance.now() - began;
  }

  private keepUp(share: number): void {
    const hunter = this.isFollowing.value && this.snapshot && placeOfHunter(this.snapshot, 0);
    if (hunter) this.camera.approach(hunter, share);
    else this.isFollowing.value = false;
  }

  private refresh(): void {
    this.isStale = true;
    this.request ||= requestAnimationFrame(() => {
      this.request = 0;
      this.paint();
    });
  }
}
