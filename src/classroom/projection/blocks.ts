/**
 * What a part of a lesson is on a slide. A figure or a worked example stays up while words pass beside it. An exercise
 * is a task and then a desk. A question may have a figure beside it, and a card stands alone.
 */
export type Kind = 'heading' | 'words' | 'figure' | 'example' | 'exercise' | 'question' | 'card' | 'note';

export function kindOf(element: Element): Kind {
  if (element.matches('h2, h3, .phase')) return 'heading';
  if (element.matches('.teacher-note')) return 'note';
  if (element.querySelector('[data-example]')) return 'example';
  if (element.querySelector('[data-exercise]')) return 'exercise';
  if (element.matches('figure, .rule-card, table')) return 'figure';
  if (element.matches('.predict')) return 'question';
  return element.matches('.card:not(.note), .criterion, .lesson-heading') ? 'card' : 'words';
}

/** The words inside a figure or an example, which take their turn like the words around it. */
export const passagesIn = (element: Element): HTMLElement[] => [
  ...element.querySelectorAll<HTMLElement>(
    ':scope:not(.excerpt) > figcaption, .rule-words, .example-text > *, .example-change',
  ),
];

/** The text as it is read: KaTeX holds each formula three times over. */
export function textOf(element: Element): string {
  const copy = element.cloneNode(true) as Element;
  for (const unread of copy.querySelectorAll(
    '.katex-mathml, .kicker, .desk, .sketch, .board, .diagram, .option, script, style',
  ))
    unread.remove();
  for (const block of copy.querySelectorAll('p, li, summary, h3, td, th')) block.append(' ');
  return (copy.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** A figure with no caption has no text, but it has a description for screen readers. */
export const openingOf = (element: Element): string =>
  textOf(element.querySelector('.exercise h3, h1 + p') ?? element) ||
  (element.querySelector('[aria-label]')?.ariaLabel ?? '');

/** A formula, a box or a listing takes as much room as this many more words. */
const WORDS_FOR_A_BLOCK = 18;
const WORDS_FOR_A_BREAK = 6;

/** How much room it takes, in words. */
export function roomOf(element: Element): number {
  const isBlock = element.matches('.maths, .card, .aside, pre, .example-change');
  return textOf(element).split(' ').length + (isBlock ? WORDS_FOR_A_BLOCK : WORDS_FOR_A_BREAK);
}
