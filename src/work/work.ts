import { homePath, isProjected } from '../routing/routes.ts';
import { SavedWork } from './saved-work.ts';
import { ScratchShelf } from './scratch-shelf.ts';
import { PHOTOS } from './slots.ts';

const RETRY_MS = 3000;
const isInBrowser = typeof document !== 'undefined';
const home = isInBrowser ? homePath() : '/';

/** The page's one store. Islands render without it at build time, and call `open` in the browser. */
export const work = new SavedWork(home, isProjected ? new ScratchShelf(home) : undefined, [PHOTOS]);

async function retry(): Promise<void> {
  if (work.trouble.peek()) await work.refresh();
  setTimeout(retry, RETRY_MS);
}

if (isInBrowser) {
  void retry();
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) void work.refresh();
  });
}
