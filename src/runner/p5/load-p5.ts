import { acceptOtherNames } from '../worker/body.ts';
import { describeP5ThingsWith } from '../worker/describe.ts';
import { log } from '../worker/output.ts';
import { type Context, noticeDrawing } from './canvases.ts';
import type { Clock } from './clock.ts';
import { fitImages } from './images.ts';
import { isStandIn } from './left-out.ts';
import { setLimits } from './limits.ts';
import { P5_LOADER, PAGE_GLOBALS } from './loader.ts';
import { addNewerCalls } from './newer-p5.ts';
import type { P5, P5Instance } from './p5-types.ts';
import { pageForP5 } from './page.ts';

/** What p5 needs of the run in hand. */
export interface Host {
  clock: Clock;
  isKeyDown(key: string): boolean;
}

/** Runs p5's own code, and changes the few parts of it that need a real page. */
export function loadP5(host: () => Host | undefined): P5 {
  const page = pageForP5(() => host()?.clock.now ?? 0);
  const module = { exports: {} };
  Reflect.get(globalThis, P5_LOADER)(module, module.exports, ...PAGE_GLOBALS.map((name) => page[name]));
  const p5 = module.exports as P5;
  const later = (act: () => void): unknown => host()?.clock.after(act);
  p5.disableFriendlyErrors = true;
  noticeDrawing();
  acceptOtherNames();
  fitImages(p5, later);
  setLimits(p5, later);
  addNewerCalls(p5, (key) => host()?.isKeyDown(key) ?? false);
  Object.assign(p5.prototype, { print: log, _preloadMethods: {} });
  Object.assign(p5.Renderer.prototype, { _updateTextMetrics: measureFont });
  nameThings(p5);
  return p5;
}

/** p5 measures a font by laying out text on the page. */
function measureFont(this: P5Instance): P5Instance {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as Context;
  context.font = this.drawingContext.font;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('');
  return Object.assign(this, { _textAscent: fontBoundingBoxAscent, _textDescent: fontBoundingBoxDescent });
}

/** The build of p5 has no names left, and students see them in errors and in the inspector. */
function nameThings(p5: P5): void {
  const kinds = (['Vector', 'Color', 'Image', 'Graphics', 'Element'] as const).map((name) =>
    Object.defineProperty(p5[name], 'name', { value: `p5.${name}` }),
  );
  Object.defineProperty(p5, 'name', { value: 'p5' });
  const opaque = [p5, ...kinds.slice(2)];
  describeP5ThingsWith((value) => {
    if (isStandIn(value)) return '…';
    return value instanceof p5.Color ? String(value) : opaque.find((kind) => value instanceof kind)?.name;
  });
}
