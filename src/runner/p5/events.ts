import { Keyboard } from '../keyboard.ts';
import type { InputEvent, PointerInput } from '../protocol.ts';
import type { P5Instance } from './p5-types.ts';
import { listeners } from './page.ts';

const nothing = (): undefined => undefined;

/** Turns the tank's logged input into the events that a page would have given a sketch. */
export class Events {
  readonly keyboard = new Keyboard();
  private readonly p: P5Instance;
  private pointer: PointerInput = { x: 0, y: 0, pressed: false };

  constructor(p: P5Instance) {
    this.p = p;
  }

  /** Outside the tank, the mouse stays where it was last seen. */
  movePointer(given: PointerInput | undefined): void {
    const before = this.pointer;
    const next = given ?? { ...before, pressed: false };
    this.pointer = {
      ...next,
      x: Math.round(next.x),
      y: Math.round(next.y),
      button: next.pressed ? next.button : before.button,
    };
    if (this.pointer.x !== before.x || this.pointer.y !== before.y) this.send('mousemove');
    if (next.pressed === before.pressed) return;
    this.send(next.pressed ? 'mousedown' : 'mouseup');
    if (given && !given.pressed && !before.button) this.send('click');
  }

  hear(event: InputEvent): void {
    this.keyboard.hear(event);
    if (event.type !== 'keydown' && event.type !== 'keyup') {
      this.send(event.type, event);
      return;
    }
    const { key, code, keyCode } = event;
    this.p._setProperty('code', code);
    this.send(event.type, { key, code, keyCode, which: keyCode });
    if (event.type === 'keydown' && key.length === 1) this.send('keypress', { key, code, which: key.charCodeAt(0) });
  }

  /** p5 hears of it first, so that `mouseX` is right for the other listeners. */
  send(type: string, facts: object = {}): void {
    const { x, y, button = 0 } = this.pointer;
    const place = { x, y, clientX: x, clientY: y, offsetX: x, offsetY: y, pageX: x, pageY: y };
    const event = {
      type,
      button,
      ...place,
      target: this.p.canvas,
      preventDefault: nothing,
      stopPropagation: nothing,
      ...facts,
    };
    for (const handler of [this.p[`_on${type}`], ...(listeners.get(type) ?? []), Reflect.get(globalThis, `on${type}`)])
      if (typeof handler === 'function') handler.call(this.p, event);
  }
}
