import type { Statistics } from '../library/index.ts';

/** The lab measures this often, and so does the command line unless it is told otherwise. */
export const STEPS_PER_SAMPLE = 15;

export const MEASURES = ['count', 'meanSpeed', 'speedDeviation', 'meanDistance', 'distanceDeviation', 'order'] as const;
export type Measure = (typeof MEASURES)[number];

export const STATISTICS_COLUMNS = ['step', ...MEASURES];

export function statisticsRow(step: number, statistics: Statistics): number[] {
  return [step, ...MEASURES.map((measure) => statistics[measure])];
}
