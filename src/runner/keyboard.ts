import type { InputEvent } from './protocol.ts';

export const KEY_NAMES = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Space', 'Enter', 'Shift', 'Backspace'];

const nameOf = (key: string): string => (key === ' ' ? 'space' : key.toLowerCase());

export const isKeyName = (key: unknown): key is string =>
  typeof key === 'string' && ([...key].length === 1 || KEY_NAMES.some((name) => nameOf(name) === nameOf(key)));

/** The keys that are down. One that goes down and up between two steps is down for the next. */
export class Keyboard {
  /** By the place of the key, since Shift may change what it is called before it comes up. */
  private readonly held = new Map<string, string>();
  private readonly tapped = new Set<string>();

  hear(event: InputEvent): void {
    if (event.type === 'keyup') this.held.delete(event.code);
    if (event.type !== 'keydown') return;
    this.held.set(event.code, nameOf(event.key));
    this.tapped.add(nameOf(event.key));
  }

  isDown(key: string): boolean {
    return this.tapped.has(nameOf(key)) || [...this.held.values()].includes(nameOf(key));
  }

  endStep(): void {
    if (this.tapped.size > 0) this.tapped.clear();
  }
}
