import type { Point } from '../runner/protocol.ts';
import type { Water } from '../stage/gestures.ts';
import type { Viewer } from './viewer.ts';

const KEY_PAN = 60;
export const ZOOM_STEP = 1.6;
/** A tap is over too soon to move a fish, so its place counts for a little longer. */
const TAP_MS = 600;

/** What each gesture does in the big school. */
export function waterOf(viewer: Viewer): Water {
  let lingering: ReturnType<typeof setTimeout> | undefined;
  const point = (at: Point | undefined, isBrief = false): void => {
    clearTimeout(lingering);
    viewer.pointer = at;
    if (isBrief) lingering = setTimeout(() => point(undefined), TAP_MS);
  };
  return {
    zoomStep: ZOOM_STEP,
    zoomBy: (factor, about) => viewer.zoomBy(factor, about),
    // With the whole sea in view there is nowhere to go, and a finger is more use for stirring.
    canDrag: () => viewer.camera.canZoomOut,
    drag: ({ x, y }) => viewer.pan(-x, -y),
    point,
    leave: (isMouse) => point(isMouse ? undefined : viewer.pointer, true),
    doubleClick: (at) => viewer.zoomBy(ZOOM_STEP ** 2, at),
    press({ key }, way) {
      const { width, height } = viewer.camera.box;
      if (way) viewer.pan(way.x * KEY_PAN, way.y * KEY_PAN);
      else if (key === 'Enter') point({ x: width / 2, y: height / 2 }, true);
      return way !== undefined || key === 'Enter';
    },
  };
}
