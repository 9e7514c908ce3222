/** Runs in the page: waits for the step on show to load and settle, and lists what is wrong with it. */
async function faultsNow() {
  const lesson = document.querySelector('.lesson');
  const frame = () => new Promise(requestAnimationFrame);
  const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });
  const seen = (selector) => [...lesson.querySelectorAll(`.is-on-show ${selector}`)].filter(isSeen);
  while (seen(':is(astro-island[ssr] > *, .code-placeholder, .desk:empty)').length > 0) await frame();
  for (let wait = 0; wait < 2; wait++) await frame();

  const faults = new Set();
  const least = 20 * Math.min(innerWidth / 1280, innerHeight / 720) - 0.05;
  const stage = lesson.getBoundingClientRect();
  const isWithin = (box, outer) =>
    box.top >= outer.top - 4 &&
    box.bottom <= outer.bottom + 4 &&
    box.left >= outer.left - 1 &&
    box.right <= outer.right + 1;
  const boxOf = (node, from = 0, to = node.length) => {
    const range = new Range();
    range.setStart(node, from);
    range.setEnd(node, to);
    return range.getBoundingClientRect();
  };
  // These are made to scroll, since what is in them is the teacher's or a student's.
  const SCROLLS =
    '.cm-scroller, .tabs, .reading, .instrument, .feedback, .stepper, .builder, .desk .diagram-drawing, .is-ordering .code-pane > :first-child';
  const figure = seen(':is(.board, .sketch, .diagram, .big-school)').find((one) => !one.closest('.desk, .card'));

  for (const shown of lesson.querySelectorAll(':scope > .is-on-show')) {
    const texts = document.createTreeWalker(shown, NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node; node = texts.nextNode()) {
      let parent = node.parentElement;
      const text = node.data.replaceAll('\u200b', '').trim().slice(0, 30);
      if (!text || parent.closest('.visually-hidden, .katex-mathml, title, desc, script, style, option, textarea'))
        continue;
      if (getComputedStyle(parent).display === 'contents') parent = parent.parentElement;
      const box = boxOf(node);
      if (!isSeen(parent) || box.width === 0 || parent.matches('details:not([open])')) continue;
      const drawing = parent.closest('text, foreignObject')?.getScreenCTM();
      const size =
        Number.parseFloat(getComputedStyle(parent).fontSize) * (drawing ? Math.hypot(drawing.a, drawing.b) : 1);
      if (size < least) faults.add(`${size.toFixed(1)} px: ${text}`);
      if (parent.closest(SCROLLS)) continue;
      const frames = [
        stage,
        ...[parent.closest('.board, .sketch, .pane, .excerpt, .diagram, table, .card')].flatMap(
          (one) => one?.getBoundingClientRect() ?? [],
        ),
      ];
      if (!frames.every((outer) => isWithin(box, outer))) faults.add(`cut off: ${text}`);
      if (
        figure &&
        !figure.contains(node) &&
        lesson.dataset.layout === 'beside' &&
        box.right > figure.getBoundingClientRect().left
      )
        faults.add(`under the figure: ${text}`);
    }
  }

  for (const line of seen(':is(.cm-line, .listing-line)')) {
    const height = Number.parseFloat(getComputedStyle(line).lineHeight);
    if (line.offsetHeight < 1.5 * height) continue;
    const letters = [];
    const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node; node = texts.nextNode())
      for (let at = 0; at < node.length; at++) letters.push([node.data[at], boxOf(node, at, at + 1).bottom]);
    const wrapped = letters
      .map(([letter, y], at) => (at > 0 && y - letters[at - 1][1] > height / 2 ? `\n${letter}` : letter))
      .join('');
    if (/\w\n\w|^\s*return *\n/.test(wrapped)) faults.add(`wraps badly: ${wrapped.trim()}`);
  }

  for (const part of seen(':is(.actions .button, .sketch, .board, .desk, .uml-box)'))
    if (!isWithin(part.getBoundingClientRect(), stage)) faults.add(`cut off: ${part.className}`);
  for (const board of seen('.board'))
    if (board.scrollHeight > board.clientHeight + 2) faults.add('a figure is too long');
  if (lesson.scrollHeight > lesson.clientHeight + 1) faults.add('too long');
  if (lesson.dataset.layout === 'desk' && seen('.actions .button').length === 0) faults.add('no Run or Check');
  return [...faults].slice(0, 4).map((fault) => `${location.hash} at ${innerWidth}: ${fault}`);
}

/** A drawing finds its size over a few frames, so only a fault that lasts is one. */
export async function faultsOfStep(page) {
  for (let look = 1; ; look++) {
    const faults = await page.evaluate(faultsNow);
    if (faults.length === 0 || look === 10) return faults;
  }
}

/** Runs in the page: goes on as a clicker does until the step has nothing more to show. The room has guessed wrongly. */
export async function revealAll() {
  const lesson = document.querySelector('.lesson');
  const wrong = [...lesson.querySelectorAll('.is-on-show .option.is-wrong')];
  if (lesson.querySelector('.is-on-show > [data-reveal]:not([hidden])'))
    wrong
      .sort((a, b) => b.textContent.length - a.textContent.length)[0]
      ?.querySelector('summary')
      .click();
  const held = () =>
    [...lesson.querySelectorAll('[data-reveal], :is(.aside, .example-change details):not([open]) > summary')].find(
      (one) => one.checkVisibility(),
    );
  const had = held() !== undefined;
  for (let next = held(); next; next = held()) {
    next.click();
    await new Promise(requestAnimationFrame);
  }
  return had;
}
