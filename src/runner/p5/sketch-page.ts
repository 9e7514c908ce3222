import { evaluate } from '../worker/evaluate.ts';
import type { Controls } from './controls.ts';
import { attributesIn, controlsIn, type HtmlControl } from './html-controls.ts';
import { leaveOut, refusing, standIn } from './left-out.ts';
import { type Listener, listening, newCanvas, sizeOf, WINDOW } from './page.ts';
import { setGlobal } from './shared-names.ts';

/** An element, as the page's own functions give it and as p5's `select` does. */
interface Faces {
  plain: object;
  forP5: object;
}

/** What an element holds. One that is missing has no value, until the sketch gives it one. */
interface Held {
  value: string | undefined;
  checked: boolean;
  isNumber: boolean;
}

const idIn = (selector: string): string => selector.replace(/^\w*#/, '');

/** The page of the sketch's own code. Its controls are under the tank, and the rest of it is not there. */
export class SketchPage {
  private readonly elements = new Map<string, Faces>();
  private readonly controls: Controls;

  constructor(controls: Controls) {
    this.controls = controls;
  }

  readonly select = (selector: string): object => this.find(String(selector)).forP5;

  get document(): object {
    const find = (selector: string): object => this.find(String(selector)).plain;
    const findAll = (selector: string): object => standIn({ 0: find(selector) });
    const insertAdjacentHTML = (_where: string, html: string): void => controlsIn(html).forEach(this.add, this);
    return standIn({
      ...listening,
      readyState: 'complete',
      hidden: false,
      body: Object.assign(find('body'), listening, { insertAdjacentHTML }),
      documentElement: find('html'),
      createElement: (tag: string) =>
        tag === 'canvas' ? newCanvas() : facesOf(tag, { value: '', checked: false, isNumber: false }).plain,
      getElementById: find,
      querySelector: find,
      querySelectorAll: findAll,
      getElementsByClassName: findAll,
      getElementsByTagName: findAll,
    });
  }

  private find(selector: string): Faces {
    const faces =
      this.elements.get(idIn(selector)) ?? facesOf(selector, { value: undefined, checked: false, isNumber: false });
    this.elements.set(idIn(selector), faces);
    return faces;
  }

  private add({ tag, attributes, inner }: HtmlControl): void {
    const { id, type = tag, min = '0', max = '100', step = '1' } = attributes;
    const options = [...inner.matchAll(/<option\b([^>]*)>([^<]*)/gi)].map(([, own = '', text = '']) => ({
      value: text.trim(),
      ...attributesIn(own),
    }));
    const value = (options.find((one) => 'selected' in one) ?? options[0])?.value ?? attributes.value;
    const held: Held = { value: value ?? '', checked: 'checked' in attributes, isNumber: type === 'range' };
    const label = (id ?? attributes.name ?? type).slice(0, 60);
    const { fire, ...faces } = facesOf(label, held, true);
    const change = (): void => ['input', 'change'].forEach(fire);
    if (type === 'range' || (type === 'number' && attributes.max)) {
      const move = (next: number): void => {
        held.value = String(next);
        change();
      };
      held.value = String(
        this.controls.addSlider(label, [min, max, value ?? (Number(min) + Number(max)) / 2, step].map(Number), move),
      );
    } else if (type === 'checkbox') {
      this.controls.addSlider(label, [0, 1, Number(held.checked), 1], (next) => {
        held.checked = next > 0;
        fire('click');
        change();
      });
    } else if (['button', 'submit'].includes(type))
      this.controls.addButton(inner || value || label).push(() => fire('click'));
    else leaveOut('choice', label);
    for (const name of ['oninput', 'onchange', 'onclick'])
      if (attributes[name]) Reflect.set(faces.plain, name, evaluate(`(function(event){${attributes[name]}\n})`));
    if (!id) return;
    this.elements.set(id, faces);
    if (!(id in globalThis)) setGlobal(id, faces.plain);
  }
}

/** To write to a missing element is harmless, but what it would have said cannot be made up. */
function facesOf(name: string, held: Held, isThere = false): Faces & { fire(type: string): void } {
  const handlers: [type: string, Listener][] = [];
  const onUse = (): unknown => isThere || leaveOut('page', name);
  const read = (): string => held.value ?? refusing('page', name)();
  const plain = standIn(
    {
      ...sizeOf(WINDOW),
      ...WINDOW,
      oninput: null,
      onchange: null,
      onclick: null,
      getContext: refusing('page', name),
      addEventListener: (type: string, listener: Listener) => {
        onUse();
        handlers.push([type, listener]);
      },
      get value(): string {
        return read();
      },
      set value(next: unknown) {
        held.value = String(next);
      },
      get valueAsNumber(): number {
        return Number(read());
      },
      get checked(): boolean {
        return held.checked;
      },
      set checked(next: unknown) {
        held.checked = Boolean(next);
      },
    },
    onUse,
  );
  const on = (type: string) => (listener: Listener) => {
    onUse();
    handlers.push([type, listener.bind(forP5)]);
    return forP5;
  };
  const value = (next?: unknown): unknown => {
    if (next === undefined) return held.isNumber ? Number(read()) : read();
    Object.assign(held, { value: String(next), isNumber: held.isNumber || (!isThere && typeof next === 'number') });
    return forP5;
  };
  const checked = (next?: unknown): unknown =>
    next === undefined ? held.checked : Object.assign(held, { checked: Boolean(next) }) && forP5;
  const forP5: object = standIn(
    {
      ...WINDOW,
      elt: plain,
      value,
      checked,
      input: on('input'),
      changed: on('change'),
      mousePressed: on('click'),
      mouseClicked: on('click'),
    },
    onUse,
  );
  const fire = (type: string): void => {
    const event = { type, target: plain, currentTarget: plain, preventDefault: () => undefined };
    for (const listener of [
      Reflect.get(plain, `on${type}`),
      ...handlers.flatMap(([own, one]) => (own === type ? one : [])),
    ])
      if (typeof listener === 'function') listener.call(plain, event);
  };
  return { plain, forP5, fire };
}
