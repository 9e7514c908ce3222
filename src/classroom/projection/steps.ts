/** What is on the projector at one time. */
export interface Step {
  elements: HTMLElement[];
  /** An exercise is two steps: its task in large type, and then its editor and tank. */
  part?: 'task' | 'desk';
  /** The heading that it comes under, and its own first words. */
  section: string;
  opening: string;
  /** The teacher notes that follow it. */
  notes: HTMLElement[];
}

/** Prose is cut into steps of about this many words, and this few may share a step with a figure. */
const MOST_WORDS = 75;
const MOST_WORDS_WITH_A_FIGURE = 32;

const isHeading = (element: Element): boolean => element.matches('h2, h3, .phase');
const isLarge = (element: Element): boolean => element.matches('figure, .card, .rule-card, .widest, table');

/** The text as it is read: KaTeX holds each formula three times over. */
function textOf(element: Element): string {
  const copy = element.cloneNode(true) as Element;
  for (const unread of copy.querySelectorAll(
    '.katex-mathml, .kicker, .desk, .sketch, .board, .diagram, .option, script, style',
  ))
    unread.remove();
  return (copy.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** A figure with no caption has no text, but it has a description for screen readers. */
const openingOf = (element: Element): string =>
  textOf(element.querySelector('.exercise h3, h1 + p') ?? element) ||
  (element.querySelector('[aria-label]')?.ariaLabel ?? '');

const wordsIn = (elements: Element[]): number =>
  elements
    .filter((element) => !isHeading(element))
    .reduce((sum, element) => sum + textOf(element).split(' ').length, 0);

/** Cuts a lesson into steps. It goes by the lesson alone, never by the screen, so a link to a step holds anywhere. */
export function stepsOf(lesson: HTMLElement): Step[] {
  const steps: Step[] = [];
  let waiting: HTMLElement[] = [];
  let section = '';
  const close = (part?: Step['part']): void => {
    const content = waiting.filter((element) => !isHeading(element));
    const opening = content.map(openingOf).find(Boolean) ?? '';
    if (waiting.length > 0) steps.push({ elements: waiting, ...(part && { part }), section, opening, notes: [] });
    waiting = [];
  };

  for (const element of lesson.querySelectorAll<HTMLElement>(':scope > :not(script, style, .onwards)')) {
    if (element.matches('.teacher-note, .aside')) {
      if (wordsIn(waiting) > 0) close();
      if (element.matches('.teacher-note')) steps.at(-1)?.notes.push(element);
      else if (steps.at(-1)?.part === 'desk') waiting.push(element);
      else steps.at(-1)?.elements.push(element);
      continue;
    }
    const room = isHeading(element) ? 0 : isLarge(element) ? MOST_WORDS_WITH_A_FIGURE : MOST_WORDS - wordsIn([element]);
    // A formula belongs with the sentence that leads up to it.
    if (wordsIn(waiting) > Math.max(0, room) && !element.matches('.maths')) close();
    if (element.matches('h2, h3, .lesson-heading')) section = textOf(element.querySelector('h1') ?? element);
    waiting.push(element);
    if (element.querySelector('.exercise')) {
      close('task');
      waiting = [element];
      close('desk');
    } else if (isLarge(element) || element.matches('.lesson-heading')) close();
  }
  close();
  return steps;
}
