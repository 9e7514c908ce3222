import { type Statistics, statistics } from '../library/index.ts';
import { buildAquarium, fishRows } from './build.ts';
import type { FishRow, Settings } from './format.ts';
import { PortableFish } from './portable.ts';

/** A run of the model with nobody watching. */
export interface Simulation {
  step(): void;
  statistics(): Statistics;
  /** The fish of each flock, in the order of the settings. */
  fish(): FishRow[][];
}

/** Starts a simulation at step 0. It may refuse settings that it cannot run, with a `SettingsError`. */
export type Engine = (settings: Settings) => Simulation | Promise<Simulation>;

export function libraryEngine(settings: Settings): Simulation {
  const aquarium = buildAquarium(settings, PortableFish);
  return { step: () => aquarium.update(), statistics: () => statistics(aquarium), fish: () => fishRows(aquarium) };
}
