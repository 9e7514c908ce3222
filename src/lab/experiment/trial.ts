import type { Statistics } from '../../library/index.ts';
import { libraryEngine } from '../../settings/engine.ts';
import type { Settings } from '../../settings/format.ts';
import { MEASURES, STEPS_PER_SAMPLE } from '../../settings/statistics-csv.ts';

export type Outcome = Statistics;

/** Runs some settings, and averages each statistic over the last third, when the start has been forgotten. */
export function runTrial(settings: Settings, steps: number, onProgress?: (step: number) => void): Outcome {
  const simulation = libraryEngine(settings);
  const samples: Statistics[] = [];
  for (let step = 1; step <= steps; step++) {
    simulation.step();
    if ((steps - step) % STEPS_PER_SAMPLE !== 0) continue;
    onProgress?.(step);
    if (step >= (steps * 2) / 3) samples.push(simulation.statistics());
  }
  const outcome = simulation.statistics();
  for (const measure of MEASURES)
    outcome[measure] = samples.reduce((sum, sample) => sum + sample[measure], 0) / samples.length;
  return outcome;
}
