import { checkText } from '#text/exercise.ts';
import { mendText } from '#text/mends.ts';
import { findingText, type ProblemCode, problemText } from '#text/problems.ts';
import { compile } from '../runner/compile/compile.ts';
import type { Fault } from '../runner/fault.ts';
import { isP5File, type SourceFiles } from '../runner/program.ts';
import type { Answer, CheckResult, Inquiry } from '../runner/protocol.ts';
import { explain } from './explain.ts';
import type { Found } from './investigate.ts';
import { hasTrait } from './mends/traits.ts';
import type { Problem } from './problem.ts';
import { sentenceFor } from './sentence-for.ts';

/** Those who can be asked: the investigator's sandbox, and the type checker. Either may fail to answer. */
export interface Experts {
  investigate(inquiry: Inquiry): Promise<Answer | undefined>;
  typeFaults(files: SourceFiles, file: string): Promise<Fault[] | undefined>;
}

const WEAK_DOUBTS: ProblemCode[] = ['name-left-out', 'parameter-unused', 'quoted-here'];
const NOT_TO_RUN_AGAIN = ['unresponsive', 'cannot-start', 'file-too-large', 'p5-in-a-lesson'];

/** Type errors that change nothing about what the program does. */
const IDLE_TYPE_ERRORS: ProblemCode[] = ['type-error', 'private-member', 'abstract-class'];

/** What can be said at once. No repair has been tried yet, so none is offered. */
export function atFirstSight({ files, tank, check, advice }: Inquiry, isFinal = false): Found {
  const { program } = compile(files);
  const told = (fault: Fault): Problem => {
    const problem = explain(fault, files, program);
    // Where the browser stopped need not be where the cause is.
    return { ...problem, repair: undefined, place: isFinal || problem.code !== 'runtime' ? problem.place : undefined };
  };
  const stopped = check?.failure.fault ?? tank.fault;
  return { problem: stopped && told(stopped), advice: advice.map(told) };
}

/** All that can be said, from a recorded run, the search and the type checker. */
export async function findOut(inquiry: Inquiry, experts: Experts): Promise<Found> {
  const { code = '' } = inquiry.check?.failure.fault ?? inquiry.tank.fault ?? {};
  if (NOT_TO_RUN_AGAIN.includes(code)) return atFirstSight(inquiry, true);
  const reply = await experts.investigate(inquiry);
  // The reply comes from beside the student's code, so it is not taken on trust.
  const trusted = <Given extends Fault>(one: Given | undefined): Problem | undefined =>
    one && Object.hasOwn(problemText, one.code) && (!one.place || Object.hasOwn(inquiry.files, one.place.file))
      ? (one as Problem)
      : undefined;
  const found: Found =
    reply?.kind === 'found'
      ? {
          problem: trusted(reply.problem),
          finding: trusted(reply.finding),
          isDoubt: reply.isDoubt,
          advice: reply.advice.flatMap((one) => trusted(one) ?? []),
        }
      : atFirstSight(inquiry, true);
  const isUnexplained = found.problem
    ? /^(?:runtime|bad-call|needs-|returns-no-|field-not|not-finite)/.test(found.problem.code)
    : inquiry.check;
  if (!isUnexplained || (found.finding && !WEAK_DOUBTS.includes(found.finding.code))) return found;
  const typed = await typeFinding(inquiry, experts, found.problem);
  return typed ? { ...found, finding: typed, isDoubt: true } : found;
}

/** The first type error in the student's own code that matters, apart from what they have been `told`. */
export async function typeFinding(
  { files, starters, locked }: Pick<Inquiry, 'files' | 'starters' | 'locked'>,
  experts: Pick<Experts, 'typeFaults'>,
  told?: Problem,
): Promise<Problem | undefined> {
  const { program } = compile(files);
  for (const [file, source] of Object.entries(files)) {
    if (isP5File(file) || locked.includes(file) || source === starters[file]) continue;
    const problems = ((await experts.typeFaults(files, file)) ?? []).map((fault) => explain(fault, files, program));
    const found = problems.find(
      ({ code, values, place }) =>
        !IDLE_TYPE_ERRORS.includes(code) &&
        !/undefined|null|never/.test(`${values.got} ${values.expected}`) &&
        !(place?.file === told?.place?.file && place?.line === told?.place?.line),
    );
    if (found) return { ...found, repair: undefined };
  }
  return undefined;
}

/** A problem's sentences, with slots for its `values`. */
export function sentencesOf({ code, values }: Problem): string[] {
  const [what, tryThis] = problemText[code];
  return [
    what,
    values.isHandedOut ? findingText.handedOut : tryThis,
    ...(values.places ? [findingText.places] : []),
    ...(values.hasMore ? [findingText.hasMore] : []),
  ];
}

const knownSlip = ({ finding, isDoubt }: Found): Problem | undefined =>
  finding && !isDoubt && !hasTrait(finding, 'vague') ? finding : undefined;

/** A verdict may end with a guess at the cause. That gives way to what is known: a traced value, or a named mend. */
export function verdictBeside(verdict: string, found: Found): string {
  const known = knownSlip(found);
  if (!known && !found.problem) return verdict;
  const [fact, ...rest] = verdict.split(/(?<=[.?])\s+(?=[\p{Lu}`])/u);
  const isTraced = known && !Object.hasOwn(mendText, known.code);
  const guessAt = rest.findIndex((sentence) => sentence.endsWith('?'));
  return [fact, ...(isTraced ? [] : rest.slice(0, guessAt < 0 ? undefined : guessAt))].join(' ');
}

/** The failing case worked out step by step, with slots for the failure's values, unless its slip is known. */
export function workingBeside(
  failure: CheckResult | undefined,
  messages: Record<string, string>,
  found: Found,
): string | undefined {
  const steps = !found.problem && !knownSlip(found) && sentenceFor(failure?.values?.working, messages);
  return steps ? `${steps} ${checkText.whereDifferent}` : undefined;
}
