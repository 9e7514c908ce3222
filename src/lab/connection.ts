import { type Remote, wrap } from 'comlink';
import type { Jobs } from './worker.ts';

/** A worker that starts on first use. It keeps nothing between jobs, so it can be ended at any time. */
export class Connection {
  private live: { worker: Worker; jobs: Remote<Jobs>; failure: AbortSignal } | undefined;

  /** Rejects if the worker cannot be fetched. A job that is cut off by `close` never settles. */
  async ask<Answer>(job: (jobs: Remote<Jobs>) => Promise<Answer>): Promise<Answer> {
    this.live ??= this.start();
    const { jobs, failure } = this.live;
    return new Promise((resolve, reject) => {
      failure.onabort = reject;
      job(jobs).then(resolve, reject);
    });
  }

  close(): void {
    this.live?.worker.terminate();
    this.live = undefined;
  }

  private start(): NonNullable<Connection['live']> {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const failure = new AbortController();
    worker.onerror = () => {
      this.close();
      failure.abort();
    };
    return { worker, jobs: wrap<Jobs>(worker), failure: failure.signal };
  }
}
