// Runs before the page is first laid out. It stands alone in the page, so what it hides can never stay hidden.

const LONGEST_WAIT_MS = 2000;
const PAUSE_MS = 30;
const BLOCKS_AT_A_TIME = 8;
const SIGNS_OF_A_READER = ['pointerdown', 'keydown', 'wheel', 'beforeprint'];

const placeInAddress = (): HTMLElement | null => document.getElementById(location.hash.slice(1));

/**
 * Laying out a whole lesson takes a slow laptop half a second, so what is below the screen waits for the desk.
 * What is above does not: bringing that in later would shift the page.
 */
function putDeskFirst(desk: Element): void {
  const blocks = [...(desk.parentElement?.children ?? [])];
  const far = blocks.slice(blocks.indexOf(desk) + 1);
  const show = (count = far.length): void => {
    for (const block of far.splice(0, count)) block.removeAttribute('data-far');
  };
  for (const block of far) block.setAttribute('data-far', '');
  const screenEnd = (): number => desk.getBoundingClientRect().top + innerHeight;
  while (far.length > 0 && (desk.parentElement as Element).getBoundingClientRect().bottom < screenEnd()) show(1);

  const began = performance.now();
  const showSome = (): void => {
    const isSwimming = desk.querySelector('[data-step]:not([data-step="0"])') !== null;
    if (isSwimming || performance.now() - began > LONGEST_WAIT_MS) show(BLOCKS_AT_A_TIME);
    if (far.length > 0) setTimeout(showSome, PAUSE_MS);
  };
  setTimeout(showSome, PAUSE_MS);
  for (const type of SIGNS_OF_A_READER)
    addEventListener(type, () => show(), { capture: true, once: true, passive: true });
  addEventListener('hashchange', () => {
    if (far.length === 0) return;
    show();
    // The browser could not go to what was hidden.
    placeInAddress()?.scrollIntoView();
  });
}

// The browser goes to the place in the address itself, but only after the page's scripts have been fetched.
// After a reload or Back, it goes to where the reader was instead.
const target = placeInAddress();
const [visit] = performance.getEntriesByType('navigation');
if (target && visit?.toJSON().type === 'navigate' && !('projected' in document.documentElement.dataset)) {
  const desk = target.closest('.lesson > .has-desk');
  if (desk && performance.getEntriesByType('paint').length === 0) putDeskFirst(desk);
  if (scrollY === 0) target.scrollIntoView();
}
