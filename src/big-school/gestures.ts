import type { Point } from '../runner/protocol.ts';
import type { Viewer } from './viewer.ts';

const KEY_PAN = 60;
export const ZOOM_STEP = 1.6;
/** A tap is over too soon to move a fish, so its place counts for a little longer. */
const TAP_MS = 600;

/** Mouse, fingers and keys on the water. The plain wheel and an upright swipe are left to scroll the page. */
export function listenToGestures(water: HTMLElement, viewer: Viewer, signal: AbortSignal): void {
  const held = new Map<number, Point>();
  let lingering: ReturnType<typeof setTimeout> | undefined;

  const on = <Type extends keyof HTMLElementEventMap>(type: Type, act: (event: HTMLElementEventMap[Type]) => void) =>
    water.addEventListener(type, act, { signal, passive: false });
  const placeOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = water.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const point = (at: Point | undefined, isBrief = false): void => {
    clearTimeout(lingering);
    viewer.pointer = at;
    if (isBrief) lingering = setTimeout(() => point(undefined), TAP_MS);
  };

  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    water.setPointerCapture(event.pointerId);
    held.set(event.pointerId, placeOf(event));
    point(placeOf(event));
  });
  on('pointermove', (event) => {
    const [from, to] = [held.get(event.pointerId), placeOf(event)];
    point(to);
    if (!from) return;
    const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
    const gapTo = ({ x, y }: Point): number => Math.max(1, Math.hypot(x - (other?.x ?? 0), y - (other?.y ?? 0)));
    held.set(event.pointerId, to);
    if (other) viewer.zoomBy(gapTo(to) / gapTo(from), other);
    // With the whole sea in view there is nowhere to go, and a finger is more use for stirring.
    else if (viewer.camera.canZoomOut) viewer.pan(from.x - to.x, from.y - to.y);
  });
  on('lostpointercapture', (event) => held.delete(event.pointerId));
  on('pointerleave', (event) => point(event.pointerType === 'mouse' ? undefined : viewer.pointer, true));
  on('dblclick', (event) => viewer.zoomBy(ZOOM_STEP ** 2, placeOf(event)));
  on('wheel', (event) => {
    // A pinch on a trackpad arrives as the wheel with Ctrl held.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewer.zoomBy(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), placeOf(event));
  });

  const keys: Record<string, () => void> = {
    ArrowLeft: () => viewer.pan(-KEY_PAN, 0),
    ArrowRight: () => viewer.pan(KEY_PAN, 0),
    ArrowUp: () => viewer.pan(0, -KEY_PAN),
    ArrowDown: () => viewer.pan(0, KEY_PAN),
    '+': () => viewer.zoomBy(ZOOM_STEP),
    '-': () => viewer.zoomBy(1 / ZOOM_STEP),
    Enter: () => point({ x: water.clientWidth / 2, y: water.clientHeight / 2 }, true),
  };
  on('keydown', (event) => {
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  });
}
