import type { Rows } from '../../browser/csv.ts';
import type { Settings } from '../../settings/format.ts';
import { MEASURES, type Measure } from '../../settings/statistics-csv.ts';
import { flockChange, isOfFlock, limitsOf, type Parameter, worldChange } from '../model/parameters.ts';
import { changeFlock, withSeed } from '../model/settings-edits.ts';
import type { Outcome } from './trial.ts';

export interface Plan {
  parameter: Parameter;
  flock: number;
  from: number;
  to: number;
  values: number;
  seeds: number;
  steps: number;
}

export interface Trial {
  value: number;
  settings: Settings;
}

export interface Result extends Outcome {
  value: number;
  seed: number;
}

export interface Summary {
  value: number;
  mean: number;
  /** The sample standard deviation between seeds. It is 0 for one seed. */
  deviation: number;
  runs: number[];
}

function settingsAt(base: Settings, { parameter, flock }: Plan, value: number): Settings {
  if (isOfFlock(parameter)) return changeFlock(base, flock, flockChange(parameter, value));
  return { ...base, world: { ...base.world, ...worldChange(base.world, parameter, value) } };
}

/** Every run of an experiment. All values get one seed before any gets the next, so the curve shows early. */
export function trialsOf(base: Settings, plan: Plan): Trial[] {
  const [low, high] = [Math.min(plan.from, plan.to), Math.max(plan.from, plan.to)];
  const even = Array.from({ length: plan.values }, (_, index) => low + ((high - low) * index) / (plan.values - 1));
  const values = new Set(
    even.map((value) => (limitsOf(plan.parameter).isWhole ? Math.round(value) : Number(value.toPrecision(6)))),
  );
  const seeds = Array.from({ length: plan.seeds }, (_, index) => (base.seed + index) >>> 0);
  return seeds.flatMap((seed) =>
    [...values].map((value) => ({ value, settings: settingsAt(withSeed(base, seed), plan, value) })),
  );
}

export function summarise(results: Result[], measure: Measure): Summary[] {
  const values = [...new Set(results.map(({ value }) => value))].sort((a, b) => a - b);
  return values.map((value) => {
    const runs = results.filter((result) => result.value === value).map((result) => result[measure]);
    const mean = runs.reduce((sum, run) => sum + run, 0) / runs.length;
    const squares = runs.reduce((sum, run) => sum + (run - mean) ** 2, 0);
    return { value, mean, deviation: Math.sqrt(squares / Math.max(1, runs.length - 1)), runs };
  });
}

export function resultRows(parameter: Parameter, results: Result[]): Rows {
  const rows = results
    .toSorted((a, b) => a.value - b.value)
    .map((result) => [result.value, result.seed, ...MEASURES.map((measure) => result[measure])]);
  return [[parameter, 'seed', ...MEASURES], ...rows];
}
