import { SavedWork } from './saved-work.ts';
import { ScratchShelf } from './scratch-shelf.ts';

/** Whether this page is a lesson on the projector. */
export const isProjected = typeof location !== 'undefined' && new URLSearchParams(location.search).has('present');

/** The page's one store. Islands render without it at build time, and call `open` in the browser. */
export const work = new SavedWork(isProjected ? new ScratchShelf() : undefined);

if (typeof document !== 'undefined') {
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) void work.refresh();
  });
}
