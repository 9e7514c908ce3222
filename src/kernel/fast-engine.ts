import { statistics } from '../library/index.ts';
import { buildAquarium, fishRows } from '../settings/build.ts';
import type { Simulation } from '../settings/engine.ts';
import type { Settings } from '../settings/format.ts';
import { fastStepper } from './kernel.ts';

/** Runs settings in the kernel. Steps are saved up until someone looks, since copying the fish back costs more. */
export function fastEngine(settings: Settings): Simulation {
  const aquarium = buildAquarium(settings);
  const takeSteps = fastStepper(aquarium);
  let owed = 0;
  const upToDate = (): typeof aquarium => {
    takeSteps(owed);
    owed = 0;
    return aquarium;
  };
  return { step: () => void owed++, statistics: () => statistics(upToDate()), fish: () => fishRows(upToDate()) };
}
