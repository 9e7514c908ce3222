import type { Album } from '../runner/album.ts';
import type { Frame } from '../runner/protocol.ts';

/** A copy of the tank's picture is kept this often, so that no picture takes more frames than this to paint. */
const STILL_EVERY = 60;

/** What it takes to paint a frame, besides the frame. It goes when the frame does. */
export interface Layer {
  /** The frame whose picture shows through this one. */
  under?: Frame | undefined;
  /** The picture with this frame in it, and all that is under it. */
  still?: HTMLCanvasElement;
  /** How many frames lie under it. */
  depth: number;
  album: Album;
  bitmaps: (ImageBitmap | undefined)[];
}

const layers = new WeakMap<Frame, Layer>();

export const layerOf = (frame: Frame): Layer => layers.get(frame) ?? { depth: 0, album: {}, bitmaps: [] };

/** A sketch that draws nothing in a step leaves the picture as it was. */
const addsNothing = ({ p5, keeps, drawing }: Frame): boolean => p5 !== undefined && keeps === 1 && drawing.length === 0;

/** The latest frame that has anything to do with how this one looks. */
export const lookOf = (frame: Frame): Frame => (addsNothing(frame) && layerOf(frame).under) || frame;

/** Notes that `frame` comes right after `before` in its run. Without trails, only an empty frame shows the one before. */
export function stack(frame: Frame, before: Frame | undefined, album: Album, hasTrails: boolean): void {
  const earlier = before && layerOf(before).bitmaps;
  const bitmaps = (frame.p5?.bitmaps ?? []).map(
    ({ id, bitmap }) => bitmap ?? earlier?.[before?.p5?.bitmaps.findIndex((one) => one.id === id) ?? -1],
  );
  const under = (hasTrails ? frame.keeps : addsNothing(frame)) && before ? lookOf(before) : undefined;
  layers.set(frame, { under, depth: under ? layerOf(under).depth + 1 : 0, album, bitmaps });
}

/** The frames to paint, in order, and the one whose picture they go on: it is `shown` or has a still. */
export function pileUnder(top: Frame, shown: Frame | undefined): { base: Frame | undefined; frames: Frame[] } {
  const frames: Frame[] = [];
  let base: Frame | undefined = top;
  for (; base && base !== shown && !layerOf(base).still; base = layerOf(base).under) frames.push(base);
  return { base, frames: frames.reverse() };
}

/** To be called when a frame has been painted. With a still, the frames under it can go. */
export function keepStill(frame: Frame, copy: () => HTMLCanvasElement): void {
  const layer = layerOf(frame);
  if (layer.depth > 0 && layer.depth % STILL_EVERY === 0) Object.assign(layer, { still: copy(), under: undefined });
}
