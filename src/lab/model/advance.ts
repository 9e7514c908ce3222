import { type Statistics, statistics } from '../../library/index.ts';
import { STEPS_PER_SAMPLE } from '../../settings/statistics-csv.ts';
import { LivingTank } from './living-tank.ts';
import type { Moment } from './moment.ts';

export interface Sample extends Statistics {
  step: number;
}

export interface Progress {
  moments: Moment[];
  samples: Sample[];
}

/** After this many milliseconds the steps so far are handed back, so that a slow tank still moves smoothly. */
const PATIENCE = 25;

/** Takes up to `steps` steps from a moment, and at least one if any are asked for. */
export function advance(from: Moment, steps: number, measuresStart: boolean): Progress {
  const tank = new LivingTank(from);
  const progress: Progress = { moments: [], samples: [] };
  const measure = (): void => {
    progress.samples.push({ step: tank.aquarium.steps, ...statistics(tank.aquarium) });
  };
  const began = performance.now();
  if (measuresStart) measure();
  while (progress.moments.length < steps) {
    progress.moments.push(tank.step());
    if (tank.aquarium.steps % STEPS_PER_SAMPLE === 0) measure();
    if (performance.now() - began > PATIENCE) break;
  }
  return progress;
}
