import { batch, signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Settings } from '../../settings/format.ts';
import { Connection } from '../connection.ts';
import { checkRoom } from '../model/edits.ts';
import { type Plan, type Result, trialsOf } from './sweep.ts';

/** Works through the trials of a plan in a worker of its own, so the tank swims on meanwhile. */
export class Experiment {
  readonly state = signal<'idle' | 'running' | 'done' | 'cancelled' | 'failed'>('idle');
  /** What the results belong to. The form and the tank may have moved on. */
  readonly subject = signal<{ plan: Plan; base: Settings; total: number } | undefined>(undefined);
  readonly results = signal<Result[]>([]);
  /** From 0 to 1. */
  readonly progress = signal(0);
  private readonly connection = new Connection();

  /** Throws a `LimitError`, and keeps the last results, if a trial has more fish than the lab takes. */
  start(base: Settings, plan: Plan): void {
    const trials = trialsOf(base, plan);
    for (const { settings } of trials) checkRoom(settings);
    batch(() => {
      this.subject.value = { plan, base, total: trials.length };
      this.results.value = [];
      this.progress.value = 0;
      this.state.value = 'running';
    });
    const work = async (): Promise<void> => {
      for (const [done, { value, settings }] of trials.entries()) {
        const onProgress = proxy((step: number) => {
          this.progress.value = Math.max(this.progress.value, (done + step / plan.steps) / trials.length);
        });
        const outcome = await this.connection.ask((jobs) => jobs.runTrial(settings, plan.steps, onProgress));
        this.results.value = [...this.results.value, { ...outcome, value, seed: settings.seed }];
      }
    };
    work().then(
      () => this.end('done'),
      () => this.end('failed'),
    );
  }

  /** The results so far are kept. */
  cancel(): void {
    this.end('cancelled');
  }

  private end(state: 'done' | 'cancelled' | 'failed'): void {
    this.connection.close();
    this.state.value = state;
  }
}
