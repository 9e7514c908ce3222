import type { Flock } from '../library/index.ts';
import type { Size } from '../stage/viewport.ts';

export type EngineName = 'kernel' | 'library';

/** What a run of the big school starts from. */
export interface Plan {
  engine: EngineName;
  count: number;
  hunters: number;
  /** The sea's width over its height. */
  shape: number;
  seed: number;
}

export type Rules = Pick<Flock, 'separation' | 'alignment' | 'cohesion' | 'sight'>;

export const USUAL_RULES: Rules = { separation: 0.03, alignment: 0.12, cohesion: 0.004, sight: 50 };

const COUNTS = [200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000];
const MOST_FISH = { kernel: 200_000, library: 10_000 };
const WATER_A_FISH = 620;
/** Of the 16.7 ms between two pictures. The rest is for the browser, and for a school that packs closer. */
const SPARE_MS = 11;

export function countsFor(engine: EngineName): number[] {
  return COUNTS.filter((count) => count <= MOST_FISH[engine]);
}

/** The largest school that keeps up, going by a trial. Stepping and drawing run side by side, so the slower decides. */
export function countThatFits(engine: EngineName, trial: { count: number; stepMs: number; drawMs: number }): number {
  const most = (trial.count * SPARE_MS) / Math.max(trial.stepMs, trial.drawMs);
  return Math.max(Math.min(...COUNTS), ...countsFor(engine).filter((count) => count <= most));
}

/** The sea grows with the school, so that each fish has the same work to do at any count. */
export function sizeOfSea({ count, shape }: Pick<Plan, 'count' | 'shape'>): Size {
  const height = Math.sqrt((count * WATER_A_FISH) / shape);
  return { width: Math.round(height * shape), height: Math.round(height) };
}

export const HUNTER_CHOICES = ['none', 'few', 'many'] as const;
export type HunterChoice = (typeof HUNTER_CHOICES)[number];

export function huntersAmong(count: number, choice: HunterChoice): number {
  return Math.ceil(count * { none: 0, few: 1 / 2000, many: 1 / 400 }[choice]);
}
