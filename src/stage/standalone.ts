import type P5 from 'p5';
import * as library from '../library/index.ts';
import type { Album } from '../runner/album.ts';
import { Keyboard } from '../runner/keyboard.ts';
import { type Exports, type ModuleBody, moduleLinks } from '../runner/module-links.ts';
import type { PenArguments } from '../runner/pen-calls.ts';
import { importedFile, MAIN_FILE } from '../runner/program.ts';
import { stepOf } from '../runner/slider-numbers.ts';
import { drawPhoto } from './photos.ts';
import { fade, readyPen } from './ready-pen.ts';
import { StepClock } from './step-clock.ts';
import { fitWorld } from './viewport.ts';

// The tank of a downloaded aquarium: `schooling.js` in its folder. The code there draws straight on p5.

declare const p5: typeof P5;

const bodies = new Map<string, ModuleBody>();
const loaded = new Map<string, Exports>([['schooling.ts', library]]);
const scenes: library.Scene[] = [];
const sliders = new Map<string, HTMLInputElement>();
/** Moving a slider that was read only at the start reloads the page, so settings are kept in its address. */
const settings = new URLSearchParams(location.hash.slice(1));
const live = new Set<string>();
let isStarting = true;
let pointer: library.Pointer | undefined;

export function define(name: string, body: ModuleBody): void {
  bodies.set(name, body);
}

function load(from: string): Exports {
  const name = importedFile(from);
  const body = bodies.get(name);
  if (!loaded.has(name) && body) body(loaded.set(name, Object.create(null)).get(name) ?? {}, load, moduleLinks);
  const exports = loaded.get(name);
  if (!exports) throw new Error(`${from}?`);
  return exports;
}

function slider(label: string, min: number, max: number, start: number, onChange?: (value: number) => void): number {
  if (onChange || !isStarting) live.add(label);
  const input = sliders.get(label) ?? document.createElement('input');
  if (!sliders.has(label)) {
    sliders.set(label, Object.assign(input, { type: 'range', min, max, step: stepOf({ min, max, start }) }));
    input.value = settings.get(label) ?? String(start);
    document.body.appendChild(document.createElement('label')).append(`${label} `, input);
    input.oninput = () => onChange?.(input.valueAsNumber);
    input.onchange = () => {
      settings.set(label, input.value);
      location.hash = String(settings);
      if (!live.has(label)) location.reload();
    };
  }
  onChange?.(input.valueAsNumber);
  return input.valueAsNumber;
}

export function start(album: Album = {}): void {
  addEventListener('error', ({ message }) => document.body.prepend(message));
  const stage = document.body.appendChild(document.createElement('main'));
  const keyboard = new Keyboard();
  let [keeps, hearsKeys] = [0, false];
  let click: library.Vector | undefined;
  for (const type of ['keydown', 'keyup'] as const) {
    addEventListener(type, (event) => {
      if (hearsKeys && /^(?:Arrow| )/.test(event.key) && event.target === document.body) event.preventDefault();
      keyboard.hear({ type, key: event.key, code: event.code, keyCode: 0 });
    });
  }
  library.connectTank({
    seed: 1,
    show: (scene) => scenes.push(scene),
    slider,
    pointer: () => pointer,
    click: () => click,
    isKeyDown(key) {
      hearsKeys = true;
      return keyboard.isDown(key);
    },
    trails(share) {
      keeps = share;
    },
  });
  load(MAIN_FILE);
  isStarting = false;
  const { width = 800, height = 500 } = scenes.find((scene) => scene.width && scene.height) ?? {};
  const clock = new StepClock();

  new p5((p) => {
    p.setup = () => {
      const { scale } = fitWorld({ width, height }, { width: innerWidth, height: innerHeight - 34 * sliders.size });
      const canvas: HTMLElement = p.createCanvas(width, height).elt;
      p.pixelDensity(Math.min(4, scale * devicePixelRatio));
      Object.assign(canvas.style, { width: `${width * scale}px`, height: `${height * scale}px` });
      const follow = ({ offsetX, offsetY, buttons }: PointerEvent): void => {
        const position = new library.Vector(offsetX, offsetY).dividedBy(scale);
        if (buttons > 0 && !pointer?.pressed) click = position;
        pointer = { position, pressed: buttons > 0 };
      };
      Object.assign(canvas, { onpointermove: follow, onpointerdown: follow, onpointerup: follow });
      canvas.onpointerleave = () => {
        pointer = undefined;
      };
    };
    const context = (): CanvasRenderingContext2D => p.drawingContext as CanvasRenderingContext2D;
    Reflect.set(p, 'image', (...values: PenArguments) => drawPhoto(context(), album, values));
    p.draw = () => {
      fade(context(), keeps, 0, 0, width, height);
      p.push();
      readyPen(p);
      for (const scene of scenes) scene.draw?.(p as unknown as library.Pen);
      p.pop();
      for (let steps = clock.due(performance.now()); steps > 0; steps--) {
        for (const scene of scenes) scene.update?.();
        click = undefined;
        keyboard.endStep();
      }
    };
  }, stage);
}
