import type { Player } from './player.ts';

/** These move the focus or belong to the browser, so no program gets them. */
const isNotForPrograms = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  /^(?:Tab|Escape|F\d+)$/.test(key) || metaKey || (ctrlKey && !altKey) || (altKey && key.length > 1);

/** Passes a tank's keys on to a program that listens for them. */
export class TankKeys {
  private readonly held = new Map<string, { key: string; code: string; keyCode: number }>();
  private readonly player: Player;

  constructor(player: Player) {
    this.player = player;
  }

  /** Whether the program took it. While the tank is paused, the keys are the inspector's. */
  press(event: KeyboardEvent): boolean {
    const { player, held } = this;
    if (!player.frame.peek()?.hearsKeys || player.state.peek() !== 'running' || isNotForPrograms(event)) return false;
    event.preventDefault();
    // On a slide, the arrows would turn the page.
    event.stopPropagation();
    const { key, code } = event;
    if (held.has(code)) return true;
    const pressed = { key, code, keyCode: Number(Reflect.get(event, 'keyCode')) };
    held.set(code, pressed);
    player.send({ type: 'keydown', ...pressed });
    return true;
  }

  /** Without a key, lets go of them all. */
  release(only?: string): void {
    for (const [code, pressed] of this.held)
      if ((only ?? code) === code && this.held.delete(code)) this.player.send({ type: 'keyup', ...pressed });
  }
}
