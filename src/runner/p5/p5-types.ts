import type { Context, PageCanvas } from './canvases.ts';

// As much of p5 1.x as this folder touches. p5 ships types only for version 2.

export interface P5Image {
  width: number;
  height: number;
  canvas: PageCanvas;
  drawingContext: Context;
}

export interface P5Instance extends P5Image, Record<string, unknown> {
  _loop: boolean;
  _targetFrameRate: number;
  _setup(): void;
  _setProperty(name: string, value: unknown): void;
  _updateMouseCoords(): void;
  redraw(): void;
  createCanvas(width: number, height: number): void;
  color(value: unknown): { toString(form: string): string };
  beginShape(): void;
  endShape(): void;
  noiseSeed(seed: number): void;
  noiseDetail(octaves: number, falloff: number): void;
  curveVertex(x: number, y: number): void;
}

interface Kind<Made = object> {
  new (...values: unknown[]): Made;
  prototype: Record<string, unknown>;
}

export interface P5 extends Kind<P5Instance> {
  Image: Kind<P5Image>;
  Color: Kind;
  Vector: Kind;
  Graphics: Kind;
  Element: Kind;
  Renderer: Kind;
  Renderer2D: Kind;
  disableFriendlyErrors: boolean;
}

/** Puts a method of ours in the place of one of p5's, which it is given. */
export function override<Self>(
  prototype: Record<string, unknown>,
  name: string,
  method: (self: Self, original: (...values: unknown[]) => unknown, values: unknown[]) => unknown,
): void {
  const original = prototype[name] as (...values: unknown[]) => unknown;
  prototype[name] = function (this: Self, ...values: unknown[]): unknown {
    return method(this, original.bind(this), values);
  };
}
