import { readHandIn, writeHandIn } from './hand-in.ts';
import { mergeWork } from './merge.ts';
import type { SavedWork } from './saved-work.ts';

/*
 * A browser gives a frame other storage than a tab of its own, but lets the frame talk to a tab that it has opened.
 * The tab asks, the frame answers with a hand-in, and the tab says when that is saved.
 */

const PATIENCE_MS = 20_000;
const ASK_EVERY_MS = 250;

/** The next message of this kind from the same site in that window. Nothing if none comes. */
function hear(other: Window, kind: string): Promise<{ text?: unknown } | undefined> {
  return new Promise((resolve) => {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    signal.onabort = () => resolve(undefined);
    const listen = ({ source, origin, data }: MessageEvent): void => {
      if (source === other && origin === location.origin && data?.kind === kind) resolve(data);
    };
    addEventListener('message', listen, { signal });
  });
}

/** In the frame. Resolves to whether the work arrived. */
export async function handOver(work: SavedWork, tab: Window): Promise<boolean> {
  await work.open();
  if (!(await hear(tab, 'ask'))) return false;
  tab.postMessage({ kind: 'work', text: writeHandIn(work) }, location.origin);
  return (await hear(tab, 'saved')) !== undefined;
}

/** In the new tab. Resolves to whether the work arrived. */
export async function takeOver(work: SavedWork, frame: Window): Promise<boolean> {
  // The frame may still be loading this file.
  const asking = setInterval(() => frame.postMessage({ kind: 'ask' }, location.origin), ASK_EVERY_MS);
  const { text } = (await hear(frame, 'work')) ?? {};
  clearInterval(asking);
  if (typeof text !== 'string') return false;
  mergeWork(work, readHandIn(new TextEncoder().encode(text)).work);
  await work.settled();
  frame.postMessage({ kind: 'saved' }, location.origin);
  return true;
}
