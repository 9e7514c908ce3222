import { browserText } from '#text/browser.ts';
import { notice } from './notice.ts';

/** No one answers a question this fast. */
const UNASKED_MS = 20;

/** Whether the course is inside another page, such as a school's learning platform. That page may forbid things. */
export function isFramed(): boolean {
  return window.top !== window;
}

export function sayRefused(what: keyof typeof browserText.refused): void {
  const text = browserText.refused[what];
  notice.value = isFramed() ? { text: `${text} ${browserText.byOuterSite}`, offersOwnTab: true } : { text };
}

/** The browser's own question. Where it is forbidden, the answer is no at once. */
export function askToConfirm(question: string): boolean {
  const asked = performance.now();
  const isConfirmed = confirm(question);
  if (!isConfirmed && isFramed() && performance.now() - asked < UNASKED_MS) sayRefused('question');
  return isConfirmed;
}

export function printPage(): void {
  if (isFramed()) {
    // A forbidden `print` does nothing at all, so the notice stands unless printing begins.
    sayRefused('print');
    addEventListener(
      'beforeprint',
      () => {
        notice.value = undefined;
      },
      { once: true },
    );
  }
  print();
}
