import { presentText } from '#text/projection.ts';

/** On the projector, a click only marks the room's guess. The answer waits for Reveal. */
export function holdBackAnswers(lesson: HTMLElement): void {
  for (const predict of lesson.querySelectorAll<HTMLElement>('[data-predict]')) {
    const options = [...predict.querySelectorAll<HTMLDetailsElement>('[data-option]')];
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      className: 'button is-primary',
      textContent: presentText.reveal,
    });
    button.dataset.reveal = '';
    options.at(-1)?.after(button);
    button.addEventListener('click', () => {
      for (const option of options) option.open = option.matches('.is-right, .is-guessed');
      button.hidden = true;
    });
    for (const option of options) {
      option.querySelector('summary')?.addEventListener('click', (event) => {
        if (button.hidden) return;
        event.preventDefault();
        for (const other of options) other.classList.toggle('is-guessed', other === option);
      });
    }
  }
}

const HELD_BACK = '[data-reveal], :is(.lesson > .aside, .example-change details):not([open]) > summary';

/** Shows the next answer that the slide holds back. Returns false if there is none. */
export function revealNext(lesson: HTMLElement): boolean {
  const next = [...lesson.querySelectorAll<HTMLElement>(HELD_BACK)].find((one) => one.getClientRects().length > 0);
  next?.click();
  return next !== undefined;
}
