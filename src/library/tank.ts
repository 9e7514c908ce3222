import type { Pen } from './pen.ts';
import type { Vector } from './vector.ts';

/** Anything a tank can show. Each step, the tank calls `draw` and then `update`. */
export interface Scene {
  /** The first scene with a width and a height decides the size of the tank. Otherwise it is 800 by 500. */
  width?: number;
  height?: number;
  /** Takes one step. */
  update?(): void;
  /** Draws it as it is now. The tank is wiped first, unless it has `trails`. */
  draw?(p: Pen): void;
}

/** The mouse or finger, while it is over the tank. */
export interface Pointer {
  position: Vector;
  pressed: boolean;
}

/** Whatever runs a program and puts it on a screen. */
export interface Tank {
  /** The seed of every aquarium that does not name its own. */
  seed: number;
  /** Called by `show`. */
  show(scene: Scene): void;
  /** Called by `slider`. */
  slider(label: string, min: number, max: number, start: number, onChange?: (value: number) => void): number;
  /** Called by `pointer`. */
  pointer(): Pointer | undefined;
  /** Called by `click`. */
  click?(): Vector | undefined;
  /** Called by `isKeyDown`. */
  isKeyDown?(key: string): boolean;
  /** Called by `trails`. */
  trails?(share: number): void;
}

// With no screen, as in a script or a test, sliders stay at their start and nothing is shown.
let tank: Tank = {
  seed: 1,
  show: () => undefined,
  slider: (_label, _min, _max, start, onChange) => {
    onChange?.(start);
    return start;
  },
  pointer: () => undefined,
};

/** Sends `show`, `slider` and `pointer` to a screen. The site does this before it runs your code. */
export function connectTank(screen: Tank): void {
  tank = screen;
}

export function tankSeed(): number {
  return tank.seed;
}

/** Puts an aquarium, or anything else with `update` and `draw`, in the tank. It is stepped 60 times a second. */
export function show(...scenes: Scene[]): void {
  for (const scene of scenes) tank.show(scene);
}

/**
 * Puts a slider beside the tank, and returns the number it stands at.
 *
 * With `onChange`, that function is called at once and whenever the slider moves.
 * Without it, call `slider` inside a rule to read it on every step.
 * A slider that is read only once, at the start, restarts the tank when it moves.
 */
export function slider(
  label: string,
  min: number,
  max: number,
  start: number = min,
  onChange?: (value: number) => void,
): number {
  return tank.slider(label, min, max, start, onChange);
}

/** Where the mouse or finger is in the tank, or `undefined` when it is somewhere else. */
export function pointer(): Pointer | undefined {
  return tank.pointer();
}

/** Where the tank was clicked, in the one step that follows the click. In all other steps it is `undefined`. */
export function click(): Vector | undefined {
  return tank.click?.();
}

/**
 * Whether a key is held down: a letter such as `'w'`, or `'ArrowLeft'`, `'ArrowRight'`, `'ArrowUp'`, `'ArrowDown'`,
 * `'Space'`, `'Enter'` or `'Shift'`. Click the tank first, so that it gets the keys.
 */
export function isKeyDown(key: string): boolean {
  return tank.isKeyDown?.(key) ?? false;
}

/**
 * Lets each picture fade slowly, so that whatever moves leaves a trail. `share` is how much is left after one step:
 * 0 is no trail, 0.9 a short one, and 1 never fades. A `p.background` paints over the trails.
 */
export function trails(share: number): void {
  tank.trails?.(share);
}
