import { runChecks } from '../checks/run-checks.ts';
import { investigate } from '../feedback/investigate.ts';
import type { Trials } from '../feedback/trials.ts';
import { FaultError } from '../runner/fault.ts';
import type { Inquiry, Reply } from '../runner/protocol.ts';
import { allowSlowLoops, limitRounds } from '../runner/worker/loop-guard.ts';
import { forgetOutput, takeOutput } from '../runner/worker/output.ts';
import { vectorCalls } from '../runner/worker/vector-guards.ts';
import { replay, stepsTakenBy } from './replay.ts';

/** A changed program often never ends. No answer to an exercise needs a longer loop. */
const MOST_ROUNDS_IN_A_CHECK = 20_000;
/** About as slow as compiling one file and running one quick check. */
const VECTOR_CALLS_TO_A_TRIAL = 40_000;
const STEPS_TO_A_TRIAL = 1000;
/** A fault late in a long run has to be reached before it can be looked at, so that gets longer than the search. */
const PATIENCE_WITH_A_REPLAY = 4;
/** The recorded runs and the likeliest few mends get as long, so that a very slow computer still names the common slips. */
const FIRST_TRIALS = 15;

/** Investigates in this worker, where programs can be run at no cost to the page. */
export function answerInquiry(inquiry: Inquiry, sayBusy: () => void): Reply {
  const { check, tank, patience } = inquiry;
  const began = Date.now();
  let work = 0;
  const isOutOfTime = (): boolean => Date.now() - began > patience * (work < FIRST_TRIALS ? PATIENCE_WITH_A_REPLAY : 1);

  const trials: Trials = {
    isOutOfTime,
    work: () => work + vectorCalls() / VECTOR_CALLS_TO_A_TRIAL,
    advice: () => takeOutput().advice,
    check(program, options) {
      if (!check) return [];
      forgetOutput();
      limitRounds(MOST_ROUNDS_IN_A_CHECK);
      allowSlowLoops(1);
      work++;
      const onStep = (): void => {
        sayBusy();
        work += 1 / STEPS_TO_A_TRIAL;
        if (isOutOfTime() || options.hasSeenEnough?.()) throw new FaultError('abandoned');
      };
      return runChecks({ ...check, kind: 'check', program }, onStep, options);
    },
    replay(program, beforeStep) {
      forgetOutput();
      limitRounds();
      allowSlowLoops(tank.fault && tank.fault.code !== 'endless-loop' ? PATIENCE_WITH_A_REPLAY : 1, sayBusy);
      const total = stepsTakenBy(tank);
      return replay(program, tank, (step) => {
        if (Date.now() - began > patience * PATIENCE_WITH_A_REPLAY) throw new FaultError('abandoned');
        sayBusy();
        beforeStep(total - step - 1);
        return true;
      });
    },
  };
  return { kind: 'found', ...investigate(inquiry, trials) };
}
