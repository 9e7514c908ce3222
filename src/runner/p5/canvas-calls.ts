/*
 * A sketch's drawing is what p5 asked of its canvas, packed like a pen's (see `pen-calls.ts`), with places in
 * `CANVAS_CALLS`. It begins with the state that the last step left, so that each frame stands alone.
 */

export const PATHS = [
  'beginPath',
  'closePath',
  'moveTo',
  'lineTo',
  'bezierCurveTo',
  'quadraticCurveTo',
  'arc',
  'arcTo',
  'ellipse',
  'rect',
  'roundRect',
] as const;
export const MARKS = [
  'fill',
  'stroke',
  'fillRect',
  'strokeRect',
  'clearRect',
  'fillText',
  'strokeText',
  'drawImage',
  'putImageData',
] as const;
export const MOVES = [
  'save',
  'restore',
  'translate',
  'rotate',
  'scale',
  'transform',
  'setTransform',
  'clip',
  'setLineDash',
] as const;
export const STYLES = [
  'fillStyle',
  'strokeStyle',
  'lineWidth',
  'lineCap',
  'lineJoin',
  'miterLimit',
  'lineDashOffset',
  'font',
  'textAlign',
  'textBaseline',
  'globalAlpha',
  'globalCompositeOperation',
  'imageSmoothingEnabled',
  'filter',
  'shadowColor',
  'shadowBlur',
  'shadowOffsetX',
  'shadowOffsetY',
] as const;
export const GRADIENTS = ['createLinearGradient', 'createRadialGradient', 'createConicGradient'] as const;

/**
 * `addColorStop` is about the latest gradient, and a style with no value is that gradient. A style with two numbers is
 * a colour, as 0xRRGGBB and its opacity, for a drawing with more colours than a frame has words.
 * `drawImage` and `putImageData` begin with a place in the frame's bitmaps.
 */
export const CANVAS_CALLS = [...PATHS, ...MARKS, ...MOVES, ...STYLES, ...GRADIENTS, 'addColorStop'] as const;

export type CanvasCall = (typeof CANVAS_CALLS)[number];

/** Enough to give each pixel of a usual canvas its own colour. */
export const CANVAS_CALL_LIMIT = 3_000_000;
