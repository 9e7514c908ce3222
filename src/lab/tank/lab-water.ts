import { signal } from '@preact/signals';
import type { RefObject } from 'preact';
import { Vector } from '../../library/index.ts';
import type { Point } from '../../runner/protocol.ts';
import type { Water } from '../../stage/gestures.ts';
import { toWorld } from '../../stage/viewport.ts';
import type { Lab } from '../lab.ts';
import { applyTool, isLure, type Tool } from './tools.ts';

const KEY_STRIDE = 24;
export const ZOOM_STEP = Math.SQRT2;

/** What each gesture does in the lab's tank. */
export class LabWater implements Water {
  readonly zoomStep = ZOOM_STEP;
  /** The keyboard's pointer, in pixels from the middle of the tank. */
  readonly cross = signal(Vector.zero);
  readonly menu = signal<{ at: Point; place: Point } | undefined>(undefined);
  private readonly lab: Lab;
  private readonly element: RefObject<HTMLElement>;
  /** The pixel that lures. The water under it changes as the camera moves. */
  private luring: Vector | undefined;

  constructor(lab: Lab, element: RefObject<HTMLElement>) {
    this.lab = lab;
    this.element = element;
  }

  zoomBy(factor: number, about?: Vector): void {
    this.lab.camera.zoomBy(factor, about);
  }

  /** While the whole tank is in view there is nowhere to pan to, and an unsteady click is still a click. */
  canDrag(): boolean {
    const { tool, camera, settings } = this.lab;
    return !isLure(tool.value) && (camera.isMoved || settings.value.world.edges === 'open');
  }

  drag(by: Vector): void {
    this.lab.camera.pan(by);
  }

  point(at: Vector): void {
    this.lureAt(at);
  }

  leave(): void {
    this.lureAt(undefined);
  }

  tap(at: Vector): void {
    applyTool(this.lab, this.lab.tool.value, this.placeOf(at));
  }

  hasMenuOpen(): boolean {
    return this.menu.value !== undefined;
  }

  askForMenu(at: Vector, isHeld: boolean): void {
    // A finger that rests on the water to lure fish is not asking for a menu.
    if (!this.menu.value && !(isHeld && this.luring)) this.openMenu(at);
  }

  press({ key, shiftKey }: KeyboardEvent, arrow: Vector | undefined): boolean {
    const { camera, tool, playback, inspected } = this.lab;
    const way = arrow?.times(KEY_STRIDE);
    if (way && shiftKey) camera.pan(way.times(-1));
    else if (way) this.moveCross(way);
    else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) this.openMenu(this.crossPixel);
    else if (key === 'Enter' && isLure(tool.value)) this.lureAt(playback.lure.value ? undefined : this.crossPixel);
    else if (key === 'Enter') applyTool(this.lab, tool.value, this.placeOf(this.crossPixel), true);
    else if (key === ' ') playback[playback.state.value === 'running' ? 'pause' : 'play']();
    else if (key === '0') camera.reset();
    else if (key === 'Escape') inspected.selectedFish.value = undefined;
    else return false;
    return true;
  }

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

  private openMenu(pixel: Vector): void {
    const { left = 0, top = 0 } = this.element.current?.getBoundingClientRect() ?? {};
    this.leave();
    this.menu.value = { at: pixel.plus(new Vector(left, top)), place: this.placeOf(pixel) };
  }

  private moveCross(by: Vector): void {
    const { width, height } = this.lab.camera.box.value;
    const { x, y } = this.cross.value.plus(by);
    this.cross.value = new Vector(Math.abs(x) < width / 2 ? x : x - by.x, Math.abs(y) < height / 2 ? y : y - by.y);
    if (this.lab.playback.lure.value) this.lureAt(this.crossPixel);
  }
}
