import { PageCanvas } from './canvases.ts';
import { standIn } from './left-out.ts';

/** The window that a sketch finds itself in. It is the same on every computer, so that a run is too. */
export const WINDOW = { width: 960, height: 600 };

const nothing = (): undefined => undefined;

export type Listener = (event: object) => unknown;

/** Who has asked to hear of what, on the window, the document or the canvas. */
export const listeners = new Map<string, Listener[]>();

export const listening = {
  addEventListener(type: string, listener: Listener): void {
    listeners.set(type, [...(listeners.get(type) ?? []), listener]);
  },
  removeEventListener(type: string, listener: Listener): void {
    listeners.set(type, listeners.get(type)?.filter((one) => one !== listener) ?? []);
  },
};

export const sizeOf = ({ width, height }: typeof WINDOW): object => ({
  offsetWidth: width,
  offsetHeight: height,
  clientWidth: width,
  clientHeight: height,
  getBoundingClientRect: () => ({ x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height }),
});

function element(): object {
  return {
    ...listening,
    ...sizeOf(WINDOW),
    style: {},
    dataset: {},
    className: '',
    classList: standIn(),
    parentNode: standIn(sizeOf(WINDOW)),
    ...Object.fromEntries(
      ['appendChild', 'removeChild', 'setAttribute', 'getAttribute', 'focus', 'remove'].map((name) => [name, nothing]),
    ),
  };
}

export const newCanvas = (): PageCanvas => new PageCanvas(element());

/** The page that p5 itself is given. p5 waits for it to load, which it never does: the run calls p5 step by step. */
export function pageForP5(now: () => number): Record<string, unknown> {
  const document = {
    ...element(),
    addEventListener: nothing,
    readyState: 'loading',
    pointerLockElement: null,
    body: element(),
    documentElement: element(),
    hasFocus: () => true,
    createElement: (tag: string) => (tag === 'canvas' ? newCanvas() : element()),
    getElementById: (id: string) => (id.startsWith('defaultCanvas') ? null : element()),
    createElementNS: element,
    getElementsByTagName: (tag: string) => (tag === 'main' ? [element()] : []),
  };
  const [performance, navigator] = [{ now }, { userAgent: '', language: 'en', mediaDevices: {} }];
  const window = {
    ...windowMeasures(),
    fetch: nothing,
    document,
    performance,
    addEventListener: nothing,
    removeEventListener: nothing,
    requestAnimationFrame: nothing,
    cancelAnimationFrame: nothing,
    getComputedStyle: () => standIn(),
    location: { href: '', search: '', pathname: '/' },
  };
  const elements = {
    HTMLElement: PageCanvas,
    HTMLCanvasElement: PageCanvas,
    HTMLImageElement: class {},
    HTMLVideoElement: class {},
  };
  return { window, self: window, document, screen: WINDOW, navigator, performance, ...elements };
}

export function windowMeasures(): Record<string, unknown> {
  const { width, height } = WINDOW;
  const screen = { width, height, availWidth: width, availHeight: height };
  return {
    innerWidth: width,
    innerHeight: height,
    outerWidth: width,
    outerHeight: height,
    devicePixelRatio: 1,
    scrollX: 0,
    scrollY: 0,
    screen,
  };
}
