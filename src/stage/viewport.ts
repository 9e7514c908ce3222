import type { Point } from '../runner/protocol.ts';

export interface Size {
  width: number;
  height: number;
}

/** How a world sits in a box on screen: screen = offset + world × scale. */
export interface Viewport extends Size {
  scale: number;
  offset: Point;
}

/** Centres the world in the box: all of it, or with `cover` enough of it to fill the box. */
export function fitWorld(world: Size, box: Size, cover = false): Viewport {
  const scale = (cover ? Math.max : Math.min)(box.width / world.width, box.height / world.height);
  const offset = { x: (box.width - world.width * scale) / 2, y: (box.height - world.height * scale) / 2 };
  return { ...box, scale, offset };
}

export function toScreen({ scale, offset }: Viewport, { x, y }: Point): Point {
  return { x: offset.x + x * scale, y: offset.y + y * scale };
}

export function toWorld({ scale, offset }: Viewport, { x, y }: Point): Point {
  return { x: (x - offset.x) / scale, y: (y - offset.y) / scale };
}

export function isOutside({ x, y }: Point, { width, height }: Size): boolean {
  return Math.min(x, y, width - x, height - y) < 0;
}
