import type { ClientDirective } from 'astro';

const AHEAD = '600px';
const LATER_MS = 4000;

/** `client:near` wakes an island when the reader comes near it, and otherwise once the page has had time to open. */
const near: ClientDirective = (load, _options, island) => {
  let isAwake = false;
  const wake = async (): Promise<void> => {
    if (isAwake) return;
    isAwake = true;
    observer.disconnect();
    await (await load())();
  };
  const observer = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && wake(), {
    rootMargin: AHEAD,
  });
  for (const part of island.children) observer.observe(part);
  // On the projector, any step is one key away.
  const isProjected = 'projected' in document.documentElement.dataset;
  if (isProjected || island.contains(document.getElementById(location.hash.slice(1)))) void wake();
  // Its marks of what is done are wanted in print and by a screen reader, wherever it is.
  setTimeout(() => (window.requestIdleCallback ?? setTimeout)(wake), LATER_MS);
};

export default near;
