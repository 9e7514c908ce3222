import { browserText } from '#text/browser.ts';
import { notice } from '../browser/notice.ts';
import { routeTo } from '../routing/routes.ts';
import { work } from '../work/work.ts';

/** Starts the name of a tab that a frame has opened to hand its work to. */
const TAKES_OVER = 'schooling-takes-over-';

/** From a frame: opens this page in a tab of its own, and brings the work along. */
export async function openOwnTab(): Promise<void> {
  const tab = open(location.href, TAKES_OVER + Date.now());
  const [{ handOver }, { writeHandIn }] = await Promise.all([
    import('../work/hand-over.ts'),
    import('../work/hand-in.ts'),
  ]);
  if (tab && (await handOver(work, tab))) return;
  // On this very page: a frame may have no storage, and would then lose the work on the way to another.
  const carry = { text: writeHandIn(work), to: new URL(routeTo('work/#as-text'), location.href).href };
  notice.value = { text: browserText.notBroughtAlong, carry };
}

export async function takeWorkFromFrame(): Promise<void> {
  if (!window.name.startsWith(TAKES_OVER) || !window.opener) return;
  window.name = '';
  const { takeOver } = await import('../work/hand-over.ts');
  notice.value = { text: (await takeOver(work, window.opener)) ? browserText.broughtAlong : browserText.notArrived };
}
