import { signal } from '@preact/signals';
import type { Rows } from '../browser/csv.ts';
import { STATISTICS_COLUMNS, STEPS_PER_SAMPLE, statisticsRow } from '../settings/statistics-csv.ts';
import type { Sample } from './model/advance.ts';

/** Two hours of watching. */
const MOST_SAMPLES = 28_800;

/** The statistics of a run. */
export class SampleLog {
  /** One for every 15th step. */
  readonly samples = signal<Sample[]>([]);
  /** The last one taken. While paused, that is of the very step on show. */
  readonly latest = signal<Sample | undefined>(undefined);

  add(sample: Sample): void {
    this.latest.value = sample;
    const isNew = sample.step > (this.samples.value.at(-1)?.step ?? -1);
    if (isNew && sample.step % STEPS_PER_SAMPLE === 0)
      this.samples.value = [...this.samples.value.slice(1 - MOST_SAMPLES), sample];
  }

  dropFrom(step: number): void {
    this.samples.value = this.samples.value.filter((sample) => sample.step < step);
  }

  /** The freshest statistics that are not from after a step. */
  at(step: number): Sample | undefined {
    const [latest, logged] = [this.latest.value, this.samples.value.findLast((sample) => sample.step <= step)];
    return latest && latest.step <= step && latest.step >= (logged?.step ?? 0) ? latest : (logged ?? latest);
  }

  rows(): Rows {
    return [STATISTICS_COLUMNS, ...this.samples.value.map((sample) => statisticsRow(sample.step, sample))];
  }
}
