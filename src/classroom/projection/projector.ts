import { signal } from '@preact/signals';
import { passagesIn } from './blocks.ts';
import { revealNext } from './reveal.ts';
import { changeTypeSize, scaleToWindow } from './scale.ts';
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
  readonly lesson: HTMLElement;
  private readonly sizes = new ResizeObserver(() => requestAnimationFrame(() => this.makeRoom()));

  constructor(lesson: HTMLElement) {
    this.lesson = lesson;
    this.steps = stepsOf(lesson);
    const blank = (): boolean => document.body.classList.toggle('is-blank');
    this.shortcuts.set('b', blank).set('.', blank);
    for (const [key, steps] of Object.entries({ '+': 1, '=': 1, '-': -1 }))
      this.shortcuts.set(key, () => this.resize(steps));
    addEventListener('keydown', (event) => this.press(event), { capture: true });
    addEventListener('hashchange', () => this.followAddress());
    addEventListener('resize', () => this.resize(0));
    scaleToWindow();
    this.followAddress();
  }

  get step(): Step | undefined {
    return this.steps[this.index.value];
  }

  /** The id of the exercise on show. */
  get exercise(): string | undefined {
    return this.step?.elements.flatMap((element) => element.querySelector('[data-exercise]')?.id ?? [])[0];
  }

  go(wanted: number): void {
    const index = Math.max(0, Math.min(this.steps.length - 1, wanted));
    const { elements = [], heading, layout = 'words', part = '' } = this.steps[index] ?? {};
    const { lesson } = this;
    // A desk has its own title, unless the lesson's own words stand above it.
    const isTitled =
      layout === 'desk' &&
      (part || !elements.some((one) => one.parentElement === lesson && one.matches(':not(.widest, .phase)')));
    for (const element of lesson.querySelectorAll<HTMLElement>(':scope > *')) {
      element.classList.toggle('is-on-show', elements.includes(element) || (element === heading && !isTitled));
      element.classList.toggle('is-slide-title', element === heading);
      if (elements.includes(element))
        for (const passage of passagesIn(element)) passage.hidden = !elements.includes(passage);
    }
    Object.assign(lesson.dataset, { layout, part });
    lesson.scrollTop = 0;
    this.index.value = index;
    document.body.classList.remove('is-blank');
    history.replaceState(null, '', `#step-${index + 1}`);
    this.sizes.disconnect();
    for (const element of elements) this.sizes.observe(element);
    this.makeRoom();
  }

  /** What the clicker does: shows the rest of a slide that is too long, then its answers, and then the next one. */
  advance(way: 1 | -1): void {
    const { lesson } = this;
    const from = lesson.scrollTop;
    const isLong = lesson.scrollHeight - lesson.clientHeight > lesson.clientHeight / 40;
    if (isLong) lesson.scrollTop += way * lesson.clientHeight * 0.8;
    if (Math.abs(lesson.scrollTop - from) > 1 || (way > 0 && revealNext(lesson))) return;
    this.go(this.index.value + way);
  }

  resize(steps: number): void {
    changeTypeSize(steps);
    if (this.step?.spare) this.go(this.index.value);
  }

  /** The step that shows an element: for an exercise its task, unless `part` says otherwise. */
  indexOf(target: Element, part?: Step['part']): number {
    return this.steps.findIndex(
      (step) =>
        (!part || step.part === part) && [step.heading, ...step.elements].some((element) => element?.contains(target)),
    );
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
    if (move === 1 || move === -1) this.advance(move);
    else if (move) this.go(move);
    else shortcut?.();
  }

  /** `#step-7`, or the id of anything in the lesson. */
  private followAddress(): void {
    const id = location.hash.slice(1);
    const target = id && document.getElementById(id);
    const holder = target ? this.indexOf(target) : -1;
    this.go(holder >= 0 ? holder : Number(/^step-(\d+)$/.exec(id)?.[1] ?? this.index.value + 1) - 1);
  }

  /** Type never shrinks. A figure that a question can do without gives way to it. */
  private makeRoom(): void {
    const { lesson, step } = this;
    const overflows = (box: Element): boolean =>
      box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
    if (!step?.spare || ![lesson, ...step.spare.querySelectorAll('.board')].some(overflows)) return;
    step.spare.classList.remove('is-on-show');
    lesson.dataset.layout = 'words';
  }
}
