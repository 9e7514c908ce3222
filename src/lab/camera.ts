import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { Vector } from '../library/index.ts';
import type { Point } from '../runner/protocol.ts';
import { vectorOf } from '../stage/kit/geometry.ts';
import { fitWorld, type Size, toWorld, type Viewport } from '../stage/viewport.ts';
import { type Moment, schoolCentre } from './model/moment.ts';

export const LEAST_ZOOM = 1 / 8;
export const MOST_ZOOM = 12;
/** Water to spare round the glass, in pixels. */
const BORDER = 8;

/** Which part of the world is on screen. In open water it follows the school, until the reader drags it away. */
export class Camera {
  readonly box = signal<Size>({ width: 800, height: 500 });
  readonly zoom = signal(1);
  /** Where the reader has put the middle of the picture. */
  readonly heldAt = signal<Vector | undefined>(undefined);
  readonly viewport: ReadonlySignal<Viewport>;
  private following: { step: number; centre: Vector } | undefined;

  constructor(moment: ReadonlySignal<Moment>) {
    this.viewport = computed(() => {
      const [box, { world }] = [this.box.value, moment.value.settings];
      const isOpen = world.edges === 'open';
      const fit = fitWorld(world, { width: box.width - 2 * BORDER, height: box.height - 2 * BORDER });
      // Open water has no glass: its size is only where the fish start, and they soon need more room.
      const scale = fit.scale * this.zoom.value * (isOpen ? 0.9 : 1);
      const middle = new Vector(world.width / 2, world.height / 2);
      const centre = this.heldAt.value ?? (isOpen ? this.follow(moment.value, middle) : middle);
      return { ...box, scale, offset: { x: box.width / 2 - centre.x * scale, y: box.height / 2 - centre.y * scale } };
    });
  }

  get isMoved(): boolean {
    return this.zoom.value !== 1 || this.heldAt.value !== undefined;
  }

  /** Drags the picture by so many pixels. */
  pan({ x, y }: Point): void {
    const viewport = this.viewport.value;
    this.heldAt.value = vectorOf(toWorld(viewport, { x: viewport.width / 2 - x, y: viewport.height / 2 - y }));
  }

  /** With `about`, that pixel stays over the same water. */
  zoomBy(factor: number, about?: Point): void {
    const { width, height } = this.box.value;
    const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, this.zoom.value * factor));
    const shift = 1 - zoom / this.zoom.value;
    batch(() => {
      this.zoom.value = zoom;
      if (about) this.pan({ x: (about.x - width / 2) * shift, y: (about.y - height / 2) * shift });
    });
  }

  reset(): void {
    batch(() => {
      this.following = undefined;
      this.zoom.value = 1;
      this.heldAt.value = undefined;
    });
  }

  /** Glides while the run plays, and jumps when the run does. */
  private follow(moment: Moment, otherwise: Vector): Vector {
    const last = this.following;
    const steps = moment.step - (last?.step ?? Infinity);
    if (last && steps === 0 && moment.step > 0) return last.centre;
    const target = schoolCentre(moment) ?? last?.centre ?? otherwise;
    const centre =
      last && steps > 0 && steps <= 8 ? target.plus(last.centre.minus(target).times(0.85 ** steps)) : target;
    this.following = { step: moment.step, centre };
    return centre;
  }
}
