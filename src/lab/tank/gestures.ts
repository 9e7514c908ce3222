import { signal } from '@preact/signals';
import { Vector } from '../../library/index.ts';
import type { Point } from '../../runner/protocol.ts';
import { toWorld } from '../../stage/viewport.ts';
import type { Lab } from '../lab.ts';
import { applyTool, isLure, type Tool } from './tools.ts';

/** A press that moves further than this many pixels is a drag. */
const SLACK = 6;
const KEY_STRIDE = 24;
export const ZOOM_STRIDE = Math.SQRT2;
const ARROWS: Record<string, Vector> = {
  ArrowLeft: new Vector(-1, 0),
  ArrowRight: new Vector(1, 0),
  ArrowUp: new Vector(0, -1),
  ArrowDown: new Vector(0, 1),
};

function cornerOf({ currentTarget }: Event): Vector {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return new Vector(left, top);
}

const pixelOf = (event: MouseEvent): Vector => new Vector(event.clientX, event.clientY).minus(cornerOf(event));

/** What the mouse, a finger and the keyboard do in the tank. */
export class Gestures {
  /** The keyboard's pointer, in pixels from the middle of the tank. */
  readonly cross = signal(Vector.zero);
  readonly menu = signal<{ at: Point; place: Point } | undefined>(undefined);
  private readonly lab: Lab;
  private press: { from: Vector; isDrag: boolean } | undefined;
  /** The pixel that lures. The water under it changes as the camera moves. */
  private luring: Vector | undefined;

  constructor(lab: Lab) {
    this.lab = lab;
  }

  readonly handlers = {
    onPointerDown: (event: PointerEvent): void => {
      if (event.button !== 0 || this.menu.value) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.press = { from: pixelOf(event), isDrag: false };
      this.lureAt(pixelOf(event));
    },
    onPointerMove: (event: PointerEvent): void => {
      const pixel = pixelOf(event);
      this.lureAt(pixel);
      const { tool, camera, settings } = this.lab;
      // While the whole tank is in view there is nowhere to pan to, and an unsteady click is still a click.
      const canPan = camera.isMoved || settings.value.world.edges === 'open';
      if (!this.press || isLure(tool.value) || !canPan) return;
      if (!this.press.isDrag && pixel.distanceTo(this.press.from) < SLACK) return;
      camera.pan(pixel.minus(this.press.from));
      this.press = { from: pixel, isDrag: true };
    },
    onPointerUp: (event: PointerEvent): void => {
      if (this.press && !this.press.isDrag) applyTool(this.lab, this.lab.tool.value, this.placeOf(pixelOf(event)));
      this.press = undefined;
    },
    onPointerLeave: (): void => this.letGo(),
    onBlur: (): void => this.lureAt(undefined),
    onWheel: (event: WheelEvent): void => {
      // A plain wheel scrolls the page. A pinch on a touchpad arrives with Ctrl held.
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.lab.camera.zoomBy(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 150), pixelOf(event));
    },
    onContextMenu: (event: MouseEvent): void => {
      event.preventDefault();
      // A finger that rests on the water to lure fish is not asking for a menu.
      if (!this.menu.value && !(this.press && this.luring)) this.openMenu(event, pixelOf(event));
    },
    onKeyDown: (event: KeyboardEvent): void => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.obey(event)) event.preventDefault();
    },
  };

  closeMenu(tool?: Tool): void {
    const place = this.menu.value?.place;
    this.menu.value = undefined;
    if (!tool || !place) return;
    if (isLure(tool)) this.lab.tool.value = tool;
    applyTool(this.lab, tool, place, true);
  }

  /** Keeps the lure under a pointer that is still while the camera moves. */
  followCamera(): void {
    if (this.luring) this.lureAt(this.luring);
  }

  private get crossPixel(): Vector {
    const { width, height } = this.lab.camera.box.value;
    return this.cross.value.plus(new Vector(width / 2, height / 2));
  }

  private placeOf(pixel: Point): Point {
    return toWorld(this.lab.camera.viewport.value, pixel);
  }

  private lureAt(pixel: Vector | undefined): void {
    const kind = this.lab.tool.value;
    this.luring = isLure(kind) ? pixel : undefined;
    this.lab.playback.lure.value = pixel && isLure(kind) ? { kind, ...this.placeOf(pixel) } : undefined;
  }

  private letGo(): void {
    this.press = undefined;
    this.lureAt(undefined);
  }

  private openMenu(event: Event, pixel: Vector): void {
    this.letGo();
    this.menu.value = { at: pixel.plus(cornerOf(event)), place: this.placeOf(pixel) };
  }

  private moveCross(by: Vector): void {
    const { width, height } = this.lab.camera.box.value;
    const { x, y } = this.cross.value.plus(by);
    this.cross.value = new Vector(Math.abs(x) < width / 2 ? x : x - by.x, Math.abs(y) < height / 2 ? y : y - by.y);
    if (this.lab.playback.lure.value) this.lureAt(this.crossPixel);
  }

  private obey(event: KeyboardEvent): boolean {
    const { camera, tool, playback, inspected } = this.lab;
    const { key, shiftKey } = event;
    const way = ARROWS[key]?.times(KEY_STRIDE);
    if (way && shiftKey) camera.pan(way.times(-1));
    else if (way) this.moveCross(way);
    else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) this.openMenu(event, this.crossPixel);
    else if (key === 'Enter' && isLure(tool.value)) this.lureAt(playback.lure.value ? undefined : this.crossPixel);
    else if (key === 'Enter') applyTool(this.lab, tool.value, this.placeOf(this.crossPixel), true);
    else if (key === ' ') playback[playback.state.value === 'running' ? 'pause' : 'play']();
    else if (key === '+' || key === '=') camera.zoomBy(ZOOM_STRIDE);
    else if (key === '-') camera.zoomBy(1 / ZOOM_STRIDE);
    else if (key === '0') camera.reset();
    else if (key === 'Escape') inspected.selectedFish.value = undefined;
    else return false;
    return true;
  }
}
