import { type Kind, kindOf, openingOf, passagesIn, roomOf, textOf } from './blocks.ts';

/** What is on the projector at one time. */
export interface Step {
  /** The parts of the lesson that are on show, and the passages inside them that are. */
  elements: HTMLElement[];
  /** The words stand alone, beside a figure or above a desk. A figure with no words has the slide to itself. */
  layout: 'words' | 'beside' | 'figure' | 'desk';
  /** An exercise is two steps: its task in large type, and then its editor and tank. */
  part?: 'task' | 'desk';
  /** A figure that gives way if the question beside it needs the room. */
  spare?: HTMLElement;
  /** The heading that it comes under, and its own first words. */
  heading: HTMLElement | undefined;
  section: string;
  opening: string;
  /** The teacher notes that follow it. */
  notes: HTMLElement[];
}

/** About how many words there is room for. */
const ROOM = { words: 100, beside: 84, desk: 62, task: 48, question: 42 };

/** Cuts words into as few turns as fit. A formula, a list or a listing stays with the sentence that leads up to it. */
function turnsOf(words: HTMLElement[], room: number): HTMLElement[][] {
  const turns: HTMLElement[][] = [];
  for (const element of words) {
    const turn = turns.at(-1) ?? [];
    const isFull = [...turn, element].reduce((sum, one) => sum + roomOf(one), 0) > room;
    const leadIn = isFull && element.matches('.maths, pre, ul, ol') ? turn.splice(-1) : [];
    if (turn.length > 0 && !isFull) turn.push(element);
    else turns.push([...leadIn, element]);
  }
  return turns.filter((turn) => turn.length > 0);
}

/** One thing that is not words, with the words that go with it. */
interface Scene {
  kind: Kind;
  element?: HTMLElement;
  before: HTMLElement[];
  after: HTMLElement[];
  notes: HTMLElement[];
}

/**
 * Gives each run of words to what it speaks of. That is the figure just above it, or else the figure that it leads up
 * to, or else the example above it, or else whatever it leads up to. A hint belongs to what is above it.
 */
function scenesOf(section: HTMLElement[]): Scene[] {
  const scenes: Scene[] = [];
  for (const [at, element] of section.entries()) {
    const [kind, last] = [kindOf(element), scenes.at(-1)];
    // A note is a question to the room, and leads up to nothing but its own hint.
    const isLeadIn =
      last?.kind === 'words' && (element.matches('.aside') || !last.before.some((one) => one.matches('.note')));
    if (kind === 'note') last?.notes.push(element);
    else if (kind !== 'words') {
      if (isLeadIn) scenes.pop();
      scenes.push({ kind, element, before: isLeadIn ? last.before : [], after: [], notes: isLeadIn ? last.notes : [] });
    } else if (isLeadIn) last.before.push(element);
    else {
      const next = section
        .slice(at)
        .map(kindOf)
        .find((other) => other !== 'words' && other !== 'note');
      const goesBack =
        last?.kind === 'figure' ||
        (last?.kind === 'example' && next !== 'figure' && !element.matches('.note')) ||
        (last?.kind === 'exercise' && element.matches('.aside'));
      if (goesBack) last.after.push(element);
      else scenes.push({ kind, before: [element], after: [], notes: [] });
    }
  }
  return scenes;
}

type Slide = Pick<Step, 'elements' | 'layout' | 'part' | 'spare'>;

/** `figure` is the last one in the section, unless a desk has come between. */
function slidesOf({ kind, element, before, after }: Scene, figure: HTMLElement | undefined): Slide[] {
  const around = (shown: HTMLElement, words: HTMLElement[], layout: 'beside' | 'desk'): Slide[] =>
    turnsOf(words, ROOM[layout]).map((turn) => ({ elements: [...turn, shown], layout }));
  const loose = (words: HTMLElement[]): Slide[] =>
    figure
      ? around(figure, words, 'beside')
      : turnsOf(words, ROOM.words).map((elements) => ({ elements, layout: 'words' }));
  if (!element) return loose(before);
  if (kind === 'figure') {
    const slides = around(element, [...before, ...passagesIn(element), ...after], 'beside');
    return slides.length > 0 ? slides : [{ elements: [element], layout: 'figure' }];
  }
  if (kind === 'example')
    return [before, passagesIn(element), after].flatMap((words) => around(element, words, 'desk'));
  const isShort =
    before.reduce((sum, one) => sum + roomOf(one), 0) <= ROOM[kind === 'question' ? kind : 'task'] && !figure;
  const [early, elements] = isShort ? [[], [...before, element]] : [loose(before), [element]];
  if (kind === 'exercise') {
    const hints = around(element, after, 'desk').map((slide): Slide => ({ ...slide, part: 'desk' }));
    return [
      ...early,
      { elements, layout: 'words', part: 'task' },
      { elements: [element], layout: 'desk', part: 'desk' },
      ...hints,
    ];
  }
  const canShare = kind === 'question' && figure && !element.querySelector('figure, .reveal, .board, .sorter');
  return [
    ...early,
    canShare ? { elements: [...elements, figure], layout: 'beside', spare: figure } : { elements, layout: 'words' },
  ];
}

/** Each starts with its heading, if it has one. A phase and an empty section join the section after them. */
function sectionsOf(lesson: HTMLElement): HTMLElement[][] {
  const sections: HTMLElement[][] = [];
  for (const element of lesson.querySelectorAll<HTMLElement>(':scope > :not(script, style, .onwards)')) {
    const last = sections.at(-1);
    if (last && (kindOf(element) !== 'heading' || last.every((one) => kindOf(one) === 'heading'))) last.push(element);
    else sections.push([element]);
  }
  return sections;
}

/** Cuts a lesson into steps. It goes by the lesson alone, never by the screen, so a link to a step holds anywhere. */
export function stepsOf(lesson: HTMLElement): Step[] {
  return sectionsOf(lesson).flatMap((parts) => {
    const openers = parts.filter((one) => kindOf(one) === 'heading');
    const heading = openers.findLast((one) => !one.matches('.phase'));
    const section = textOf(heading ?? lesson.querySelector('h1') ?? lesson);
    let figure: HTMLElement | undefined;
    const steps = scenesOf(parts.slice(openers.length)).flatMap((scene) => {
      const slides = slidesOf(scene, figure);
      if (scene.kind !== 'question') figure = scene.kind === 'figure' ? scene.element : undefined;
      return slides.map((slide, at) => ({
        ...slide,
        heading,
        section,
        opening: slide.elements.map(openingOf).find(Boolean) ?? '',
        notes: at === slides.length - 1 ? scene.notes : [],
      }));
    });
    // A link to a phase, or to a heading with only a smaller one under it, opens the first step.
    steps[0]?.elements.push(...openers.filter((one) => one !== heading));
    return steps;
  });
}
