import type { Fault } from '../runner/fault.ts';
import type { Program } from '../runner/program.ts';
import type { Inquiry } from '../runner/protocol.ts';
import { faultFrom } from '../runner/worker/blame.ts';
import { TankRun } from './runs.ts';

/** Takes a tank through the steps that it took on the page, for as long as `goesOn` says, and gives what stopped it. */
export function replay(program: Program, tank: Inquiry['tank'], goesOn: (step: number) => boolean): Fault | undefined {
  let step = 0;
  try {
    const run = new TankRun(program, tank, tank.steps[0]?.sliders ?? {});
    run.start();
    for (const { count, ...input } of tank.steps) {
      run.give(input);
      for (let taken = 0; taken < count; taken++) {
        if (!goesOn(step++)) return undefined;
        run.record([]);
      }
    }
    return undefined;
  } catch (error) {
    return faultFrom(error);
  }
}

export function stepsTakenBy({ steps }: Inquiry['tank']): number {
  return steps.reduce((sum, { count }) => sum + count, 0);
}
