import { builderText } from '#text/diagrams.ts';
import { problemText } from '#text/problems.ts';
import { classText } from '#text/teachers.ts';
import type { Answer } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { inquiryFor } from '../../desk/results/inquiry.ts';
import { flawsIn } from '../../diagrams/flaws.ts';
import { explain } from '../../feedback/explain.ts';
import type { Problem } from '../../feedback/problem.ts';
import { sentenceFor } from '../../feedback/sentence-for.ts';
import { findSlips } from '../../feedback/slips.ts';
import { type Experts, findOut } from '../../feedback/telling.ts';
import { firstFailure, passesAll } from '../../feedback/verdict.ts';
import type { Values } from '../../i18n/template.ts';
import { compile } from '../../runner/compile/compile.ts';
import { type Fault, FaultError, type Place } from '../../runner/fault.ts';
import type { Program } from '../../runner/program.ts';
import type { CheckResult, Inquiry } from '../../runner/protocol.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { SEED } from '../../stage/player.ts';

export type Status = keyof typeof classText.status;

/** Something that the student would be told. `key` is the same for everyone who made that mistake. */
export interface Reason {
  key: string;
  text: string;
  values: Values;
  place?: Place | undefined;
}

/** How one answer did when its checks were run afresh. */
export interface Mark {
  status: Status;
  /** The verdict, or what stopped the program. */
  reason?: Reason;
  /** The slip behind it, once that has been found. */
  finding?: Reason | undefined;
  /** What is still to be looked into. */
  inquiry?: Inquiry | undefined;
}

const ENDLESS = ['endless-loop', 'endless-recursion', 'unresponsive'];
/** Code can be slow on every step without ever being stuck. One such answer must not hold up a class. */
const LONGEST_CHECK_MS = 30_000;

const reasonFor = ({ code, values, place }: Problem): Reason => ({
  key: code,
  text: problemText[code][0],
  values,
  place,
});
const markOfProblem = (problem: Problem): Mark => ({
  status: ENDLESS.includes(problem.code) ? 'endless' : 'error',
  reason: reasonFor(problem),
});
const markOfFault = (fault: Fault, { files = {} }: Answer, program?: Program): Mark =>
  markOfProblem(explain(fault, files, program));

/** The same for all who have made one mistake in an exercise. Nothing while its cause is still being looked for. */
export const mistakeIn = ({ reason, finding, inquiry }: Mark): string | undefined =>
  inquiry ? undefined : (finding ?? reason)?.key;

export const placeOf = ({ reason, finding }: Mark): Place | undefined => finding?.place ?? reason?.place;

/** Whether marking it again would give the same. A computer that was busy may do better next time. */
export const isFinal = ({ reason, inquiry }: Mark): boolean =>
  !inquiry && !['unresponsive', 'too-slow', 'cannot-start'].includes(reason?.key ?? '');

/** The same mark, with what the student's own page would find out about it. */
export async function withFinding({ inquiry, ...marked }: Mark, experts: Experts): Promise<Mark> {
  if (!inquiry) return marked;
  const { problem, finding, isDoubt } = await findOut(inquiry, experts);
  return {
    ...marked,
    ...(problem && markOfProblem(problem)),
    finding: finding && !isDoubt ? reasonFor(finding) : undefined,
  };
}

/**
 * A new worker is slow until the engine has warmed to it, so the answers of a class share one for as long as none of
 * them has left anything behind in it.
 */
export class Marker {
  private readonly sandbox = new Sandbox();

  get isWarm(): boolean {
    return this.sandbox.isRunning;
  }

  /** Presses Check on someone's answer. What the hand-in says about having passed is not asked. */
  async mark(data: AnyExerciseData, answer: Answer): Promise<Mark> {
    const { isWarm, sandbox } = this;
    const result = await mark(data, answer, sandbox, isWarm);
    if (result.status !== 'endless') return result;
    sandbox.stop();
    // A worker that is soiled or does not answer may have an earlier program to blame.
    const isOwnFault = ['endless-loop', 'endless-recursion'].includes(result.reason?.key ?? '');
    return isWarm && !isOwnFault ? this.mark(data, answer) : result;
  }

  close(): void {
    this.sandbox.close();
  }
}

async function mark(data: AnyExerciseData, answer: Answer, sandbox: Sandbox, keepsWorker: boolean): Promise<Mark> {
  const [flaw] = answer.diagram ? flawsIn(answer.diagram) : [];
  if (flaw)
    return { status: 'failed', reason: { key: flaw.code, text: builderText.flaw[flaw.code], values: { ...flaw } } };
  const { files = {}, sliders = {} } = answer;
  const inquire = (failure: CheckResult | undefined, advice: Fault[] = []): Inquiry | undefined =>
    'files' in data
      ? inquiryFor(data, { files, sliders, failure, advice, tank: { seed: SEED, steps: [] } })
      : undefined;
  const { program, fault } = compile(files, findSlips);
  if (!program) return { ...markOfFault(fault, answer), inquiry: inquire({ id: '', passed: false, fault }) };

  const timer = setTimeout(() => sandbox.close(), LONGEST_CHECK_MS);
  try {
    const { checks, words, checkLabels } = data;
    const reply = await sandbox.ask(
      {
        kind: 'check',
        program,
        checks,
        words,
        sliders,
        answer: answer.order ?? answer.diagram,
        sharesWorker: true,
      },
      keepsWorker,
    );
    if (reply?.kind !== 'checked')
      return { status: 'endless', reason: { key: 'too-slow', text: classText.tooSlow, values: {} } };
    if (passesAll(checkLabels, reply.results)) return { status: 'passed' };
    const failure = firstFailure(reply.results);
    const { message = '', values = {}, fault: met = reply.fault } = failure ?? {};
    const inquiry = inquire(failure, reply.advice);
    if (met) return { ...markOfFault(met, answer, program), inquiry };
    return {
      status: 'failed',
      inquiry,
      reason: { key: message, text: sentenceFor(message, data.messages) ?? '', values },
    };
  } catch (error) {
    if (error instanceof FaultError) return markOfFault(error.fault, answer, program);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
