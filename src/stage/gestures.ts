import { Vector } from '../library/index.ts';

/** A press that moves further than this many pixels is a drag. */
const SLACK = 6;
const ARROWS: Record<string, Vector> = {
  ArrowLeft: new Vector(-1, 0),
  ArrowRight: new Vector(1, 0),
  ArrowUp: new Vector(0, -1),
  ArrowDown: new Vector(0, 1),
};

/** Water that can be looked around in. Places are in pixels from its corner. */
export interface Water {
  /** How much one press of + zooms. */
  zoomStep: number;
  zoomBy(factor: number, about?: Vector): void;
  /** Whether one finger or the mouse moves the picture now. */
  canDrag(): boolean;
  /** Drags the picture by so many pixels. */
  drag(by: Vector): void;
  point(at: Vector): void;
  leave(isMouse: boolean): void;
  /** A press that was let go, and was neither a drag nor part of a pinch. */
  tap?(at: Vector): void;
  doubleClick?(at: Vector): void;
  /** `isHeld`: a finger is resting there. */
  askForMenu?(at: Vector, isHeld: boolean): void;
  /** A press then only closes the menu. */
  hasMenuOpen?(): boolean;
  /** Returns whether the key was of use. `way` is given for an arrow. */
  press(event: KeyboardEvent, way: Vector | undefined): boolean;
}

/** Mouse, fingers and keys on the water. The plain wheel and an upright swipe are left to scroll the page. */
export function listenToGestures(element: HTMLElement, water: Water, signal: AbortSignal): void {
  const held = new Map<number, Vector>();
  let isTap = false;

  const on = <Type extends keyof HTMLElementEventMap>(type: Type, act: (event: HTMLElementEventMap[Type]) => void) =>
    element.addEventListener(type, act, { signal, passive: false });
  const placeOf = ({ clientX, clientY }: MouseEvent): Vector => {
    const { left, top } = element.getBoundingClientRect();
    return new Vector(clientX - left, clientY - top);
  };

  on('pointerdown', (event) => {
    if (event.button !== 0 || water.hasMenuOpen?.()) return;
    element.setPointerCapture(event.pointerId);
    held.set(event.pointerId, placeOf(event));
    isTap = held.size === 1;
    water.point(placeOf(event));
  });
  on('pointermove', (event) => {
    const [from, to] = [held.get(event.pointerId), placeOf(event)];
    const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
    water.point(to);
    if (!from) return;
    // The water under the finger that is still stays there.
    if (other) water.zoomBy(Math.max(1, to.distanceTo(other)) / Math.max(1, from.distanceTo(other)), other);
    else if (water.canDrag() && !(isTap && to.distanceTo(from) < SLACK)) water.drag(to.minus(from));
    else if (isTap) return;
    held.set(event.pointerId, to);
    isTap = false;
  });
  on('pointerup', (event) => {
    if (held.has(event.pointerId) && isTap) water.tap?.(placeOf(event));
  });
  on('lostpointercapture', (event) => held.delete(event.pointerId));
  on('pointerleave', (event) => water.leave(event.pointerType === 'mouse'));
  // With two fingers down, the browser must not take the gesture for a scroll.
  on('touchmove', (event) => event.targetTouches.length > 1 && event.cancelable && event.preventDefault());
  on('dblclick', (event) => water.doubleClick?.(placeOf(event)));
  on('contextmenu', (event) => {
    if (!water.askForMenu) return;
    event.preventDefault();
    isTap = false;
    water.askForMenu(placeOf(event), held.size > 0);
  });
  on('wheel', (event) => {
    // A pinch on a trackpad arrives as the wheel with Ctrl held.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    water.zoomBy(Math.exp(-Math.max(-35, Math.min(35, event.deltaY)) / 120), placeOf(event));
  });
  on('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const zoom = { '+': water.zoomStep, '=': water.zoomStep, '-': 1 / water.zoomStep }[event.key];
    if (zoom) water.zoomBy(zoom);
    if (zoom || water.press(event, ARROWS[event.key])) event.preventDefault();
  });
}
