import { signal } from '@preact/signals';
import { fitType } from './fit.ts';
import { type Step, stepsOf } from './steps.ts';

/** Arrow keys belong to these when they have the focus. A clicker's Page Up and Page Down never do. */
const KEEPS_KEYS = 'input, textarea, select, .cm-editor, .handle, .tank-water, .stepper, [role="tab"], dialog';
const MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ' ': 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Shows the lesson that is already on the page, one step at a time. Nothing is moved, so every island stays live. */
export class Projector {
  readonly steps: Step[];
  readonly index = signal(0);
  /** What the letter keys do. */
  readonly shortcuts = new Map<string, () => void>();
  private readonly lesson: HTMLElement;
  private readonly sizes = new ResizeObserver(() => this.fitSoon());
  private fitting = 0;

  constructor(lesson: HTMLElement) {
    this.lesson = lesson;
    this.steps = stepsOf(lesson);
    const blank = (): boolean => document.body.classList.toggle('is-blank');
    this.shortcuts.set('b', blank).set('.', blank);
    addEventListener('keydown', (event) => this.press(event), { capture: true });
    addEventListener('hashchange', () => this.followAddress());
    addEventListener('resize', () => this.fitSoon());
    this.followAddress();
  }

  go(wanted: number): void {
    const index = Math.max(0, Math.min(this.steps.length - 1, wanted));
    const { elements = [], part = '' } = this.steps[index] ?? {};
    this.sizes.disconnect();
    for (const element of this.lesson.children)
      element.classList.toggle('is-on-show', elements.includes(element as HTMLElement));
    for (const element of elements) this.sizes.observe(element);
    this.lesson.dataset.part = part;
    this.index.value = index;
    document.body.classList.remove('is-blank');
    history.replaceState(null, '', `#step-${index + 1}`);
    this.fit();
  }

  press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const target = event.target as Element;
    const isTaken = target.closest?.(event.key === ' ' ? `${KEEPS_KEYS}, button, summary` : KEEPS_KEYS);
    if (isTaken && !event.key.startsWith('Page')) return;
    const [move, shortcut] = [MOVES[event.key], this.shortcuts.get(event.key.toLowerCase())];
    if (!move && !shortcut) return;
    event.preventDefault();
    event.stopPropagation();
    if (move) this.go(this.index.value + move);
    else shortcut?.();
  }

  /** `#step-7`, or the id of anything in the lesson. */
  private followAddress(): void {
    const id = location.hash.slice(1);
    const target = id && document.getElementById(id);
    const holder = target
      ? this.steps.findIndex(({ elements }) => elements.some((element) => element.contains(target)))
      : -1;
    this.go(holder >= 0 ? holder : Number(/^step-(\d+)$/.exec(id)?.[1] ?? this.index.value + 1) - 1);
  }

  private fit(): void {
    fitType(this.lesson, this.lesson.dataset.part === 'desk');
  }

  private fitSoon(): void {
    cancelAnimationFrame(this.fitting);
    this.fitting = requestAnimationFrame(() => this.fit());
  }
}
