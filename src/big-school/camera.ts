import { shortest, wrapped } from '../library/wrapping.ts';
import type { Point } from '../runner/protocol.ts';
import type { Size } from '../stage/viewport.ts';

/** In pixels a unit. A herring is then 70 pixels long. */
const CLOSEST = 3.5;

/** Which part of the wrapping sea is on screen. It never shows more than the whole, so no fish is seen twice. */
export class Camera {
  sea: Size = { width: 1, height: 1 };
  box: Size = { width: 1, height: 1 };
  centre: Point = { x: 0, y: 0 };
  /** 1 is the widest view. */
  private zoom = 1;

  /** Pixels a unit. */
  get scale(): number {
    return Math.max(this.widest, Math.min(this.widest * this.zoom, CLOSEST));
  }

  get canZoomOut(): boolean {
    return this.scale > this.widest + 1e-9;
  }

  private get widest(): number {
    return Math.max(this.box.width / this.sea.width, this.box.height / this.sea.height);
  }

  toSea({ x, y }: Point): Point {
    return {
      x: wrapped(this.centre.x + (x - this.box.width / 2) / this.scale, this.sea.width),
      y: wrapped(this.centre.y + (y - this.box.height / 2) / this.scale, this.sea.height),
    };
  }

  /** Moves the view by so many pixels. */
  pan(x: number, y: number): void {
    this.centre = this.toSea({ x: this.box.width / 2 + x, y: this.box.height / 2 + y });
  }

  /** The water under the pixel `about` stays where it is. */
  zoomBy(factor: number, about: Point = { x: this.box.width / 2, y: this.box.height / 2 }): void {
    const [x, y] = [about.x - this.box.width / 2, about.y - this.box.height / 2];
    this.pan(x, y);
    this.zoom = Math.max(1, Math.min(this.scale * factor, CLOSEST) / this.widest);
    this.pan(-x, -y);
  }

  /** Goes a share of the way to a place, by the shortest way. */
  approach({ x, y }: Point, share: number): void {
    const pixels = share * this.scale;
    this.pan(
      shortest(x - this.centre.x, this.sea.width) * pixels,
      shortest(y - this.centre.y, this.sea.height) * pixels,
    );
  }
}
