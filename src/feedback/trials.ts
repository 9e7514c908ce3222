import type { Fault } from '../runner/fault.ts';
import type { Program } from '../runner/program.ts';
import type { CheckResult } from '../runner/protocol.ts';

import type { Failure } from './failure.ts';

export interface CheckOptions {
  /** The id of the one check to run. */
  only?: string;
  stopsAtFailure?: boolean;
  /** Anything but 0 gives other random cases and starts than the usual ones. */
  seed?: number;
  /** Asked now and then. The check is abandoned when it says so. */
  hasSeenEnough?: () => boolean;
  onFailure?: (failure: Failure) => void;
}

/** What an investigation may do with a program. The sandbox provides it. */
export interface Trials {
  check(program: Program, options: CheckOptions): CheckResult[];
  /** Takes the tank through the steps that it took on the page, and gives what stopped it. */
  replay(program: Program, beforeStep: (stepsLeft: number) => void): Fault | undefined;
  /** The advice that the latest check or replay gave rise to. */
  advice(): Fault[];
  /** Rises by about 1 for each quick check, and by the same on every machine. */
  work(): number;
  isOutOfTime(): boolean;
}
