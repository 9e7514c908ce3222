import { STEPS_PER_SECOND } from '../../stage/step-clock.ts';

export const RUNNERS = ['pairs', 'grid', 'kernel'] as const;
export type Runner = (typeof RUNNERS)[number];

export const RACE_COUNTS = [100, 1000, 10_000, 100_000];
export const STEP_MS = 1000 / STEPS_PER_SECOND;
const LONGEST_WAIT_MS = 3000;

export interface Heat {
  runner: Runner;
  count: number;
  milliseconds: number;
  /** It would have taken too long, and is worked out from the heat before. */
  isEstimate: boolean;
}

/** The power of the count that a runner's time grows with. */
const growthOf = (runner: Runner): number => (runner === 'pairs' ? 2 : 1);

/** Times each runner at each count, smallest first. */
export async function* runHeats(
  runners: readonly Runner[],
  time: (runner: Runner, count: number) => Promise<number>,
): AsyncGenerator<Heat> {
  const latest = new Map<Runner, Heat>();
  for (const count of RACE_COUNTS) {
    for (const runner of runners) {
      const before = latest.get(runner);
      const expected = before ? before.milliseconds * (count / before.count) ** growthOf(runner) : 0;
      const isEstimate = expected > LONGEST_WAIT_MS;
      const heat = { runner, count, isEstimate, milliseconds: isEstimate ? expected : await time(runner, count) };
      latest.set(runner, heat);
      yield heat;
    }
  }
}

/** How many fish a runner could move 60 times a second, going by its heat that came nearest to that. */
export function mostFish(runner: Runner, heats: Heat[]): number | undefined {
  const gap = ({ milliseconds }: Heat): number => Math.abs(Math.log(milliseconds / STEP_MS));
  const [nearest] = heats.filter((heat) => heat.runner === runner).sort((a, b) => gap(a) - gap(b));
  return nearest && nearest.count * (STEP_MS / nearest.milliseconds) ** (1 / growthOf(runner));
}
