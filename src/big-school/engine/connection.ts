import { type Remote, wrap } from 'comlink';
import type { Work } from './worker.ts';

export interface Connection {
  work: Remote<Work>;
  close(): void;
}

/** Starts the worker that does the stepping. A worker that fails to load answers nothing, so `onFailure` tells of that. */
export function connect(onFailure: () => void): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', onFailure);
  return { work: wrap<Work>(worker), close: () => worker.terminate() };
}
