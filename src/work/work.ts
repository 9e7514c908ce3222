import { SavedWork } from './saved-work.ts';

/** The page's one store. Islands render without it at build time, and call `open` in the browser. */
export const work = new SavedWork();

if (typeof document !== 'undefined') {
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) void work.refresh();
  });
}
