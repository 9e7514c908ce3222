import { compile } from '../runner/compile/compile.ts';
import type { Fault } from '../runner/fault.ts';
import type { SourceFiles } from '../runner/program.ts';
import type { CheckResult, Inquiry } from '../runner/protocol.ts';
import { CaseFile } from './case-file.ts';
import { EMPTY_TANK_CODES, NEVER_DRAWN_CODES } from './empty-tank.ts';
import { explain } from './explain.ts';
import { hasTrait } from './mends/traits.ts';
import type { Problem } from './problem.ts';
import { findDrawingSlips } from './reading/drawing.ts';
import { findHandover, findStandstill } from './reading/faults.ts';
import {
  findDropped,
  findEarlyEnd,
  findUncalled,
  findUnreached,
  findUnread,
  findUnshown,
  findUnused,
} from './reading/idle-code.ts';
import { findMeddling } from './reading/meddling.ts';
import {
  findForgotten,
  findLostToCaller,
  findMismeasured,
  findNeverChanged,
  findNeverEqual,
  findOverwritten,
  findRushed,
  findSetOnClass,
  findShadow,
  findWiped,
} from './reading/stuck-values.ts';
import { findLeftOut, findNotNeeded, findQuoted, findUncalledSuper } from './reading/task.ts';
import { findStraySign } from './repairs.ts';
import type { Trials } from './trials.ts';
import { firstFailure } from './verdict.ts';

export interface Found {
  /** Why the program stopped. */
  problem?: Problem | undefined;
  /** The slip behind a failed check, or behind a fault that only showed it. */
  finding?: Problem | undefined;
  /** The finding is a true remark, which may or may not be the cause. */
  isDoubt?: boolean | undefined;
  advice: Problem[];
}

type Conclusion = Omit<Found, 'advice'>;

/** These say what went wrong, but seldom why, so a search follows. */
const SYMPTOMS =
  /^(?:runtime|calls-itself|update-gets|bad-call|may-be-undefined|no-such-member|unknown-name|not-given|needs-|not-finite|divided-by-zero|zero-divisor|negative-root|past-the-end|returns-no|not-a-list|pen-number|endless-|field-not|attribute-unset|no-value-yet|no-return|missing-export|number-lacks|class-lacks|list-lacks|value-lacks|member-of-part|extra-parameter|extra-argument|number-wanted|object-as|super-lacks|half-a)/;
/** These name the expression at fault, so a mend on the same line has little to add. */
const NAME_THE_SPOT =
  /^(?:no-such-member|unknown-name|not-given|half-a|number-wanted|object-as|member-of-part|.*-lacks$)/;

/** In a file that cannot be changed, their advice on how to change the line is no use. */
const ABOUT_A_VALUE =
  /^(?:may-be-undefined|(?:number|list|value)-lacks|vector-arithmetic|needs-(?:vector|number)|pen-number|not-a-list|list-for-item|already-a-vector|member-of-part|missing-argument)/;

const handedOut = (problem: Problem): Problem => ({ ...problem, values: { ...problem.values, isHandedOut: 'yes' } });
const isSameLine = (a: Fault | undefined, b: Fault | undefined): boolean =>
  a?.place !== undefined && a.place.file === b?.place?.file && a.place.line === b.place.line;
const isVague = (finding: Problem | undefined): boolean => !finding || hasTrait(finding, 'vague');

/** Finds what to tell a student whose program stopped or failed a check, from evidence about that program. */
export function investigate(inquiry: Inquiry, trials: Trials): Found {
  const file = new CaseFile(inquiry, trials);
  const { fault } = compile(inquiry.files);
  if (fault) return { problem: ofSyntax(fault, file, trials), advice: [] };
  const kinds = inquiry.advice.filter(({ code }, index, all) => all.findIndex((one) => one.code === code) === index);
  const advice = kinds.slice(0, 4).map((one) => file.tell(one, inquiry.advice));
  const { stopped, failure } = file;
  const found: Conclusion = stopped ? ofFault(stopped, file, advice) : failure ? ofFailure(failure, file, advice) : {};
  if (
    found.problem &&
    inquiry.locked.includes(found.problem.place?.file ?? '') &&
    ABOUT_A_VALUE.test(found.problem.code)
  )
    found.problem = handedOut(found.problem);
  const isTold = (one: Problem): boolean =>
    [found.problem, found.finding].some((told) => told?.code === one.code || (isSameLine(one, told) && !found.isDoubt));
  return { ...found, advice: advice.filter((one) => !isTold(one)) };
}

function ofSyntax(fault: Fault, file: CaseFile, trials: Trials): Problem {
  const problem = file.tell(fault);
  if (problem.code !== 'syntax') return problem;
  const isRight = (files: SourceFiles): boolean => {
    const { program } = compile(files);
    return Boolean(program && file.failure && !firstFailure(trials.check(program, { stopsAtFailure: true })));
  };
  const sign = findStraySign(problem, file.inquiry.files, isRight);
  return sign ? file.tried(sign) : problem;
}

function ofFault(stopped: Fault, file: CaseFile, advice: Problem[]): Conclusion {
  const { seen, slips } = file;
  const problem = { ...file.tell(seen?.cause ?? stopped, slips), detail: explain(stopped, file.inquiry.files).detail };
  if (problem.repair && file.isOwn(problem)) return { problem };
  const earlier = slips
    .slice(0, 4)
    .map((one) => file.tell(one, slips))
    .filter(({ code }) => code !== problem.code);
  const cure = [...advice, ...earlier].find((one) => file.isCuredBy(one));
  if (cure) return { problem: cure };
  const [standstill] =
    problem.code === 'endless-loop' ? file.drafts.flatMap((draft) => findStandstill(draft, problem)) : [];
  if (standstill) return { problem: file.tell(standstill) };
  if (!SYMPTOMS.test(problem.code) && file.isOwn(problem)) return { problem };
  const finding = file.search();
  const [handover] = file.isOwn(problem) || !isVague(finding) ? [] : file.drafts.flatMap(findHandover);
  if (handover) return { problem: handedOut(problem), finding: file.tell(handover) };
  const slip = earlier.find(
    (one) => !SYMPTOMS.test(one.code) && (finding ? isSameLine(one, finding) : !isSameLine(one, problem)),
  );
  if (slip) return { problem, finding: { ...slip, mend: finding?.mend }, isDoubt: !finding };
  if (!finding) return { problem };
  if (!file.isOwn(problem) && !SYMPTOMS.test(problem.code) && !isVague(finding)) return { problem: finding };
  const addsNothing = isSameLine(problem, finding) && (isVague(finding) || NAME_THE_SPOT.test(problem.code));
  return addsNothing ? { problem: { ...problem, mend: finding.mend } } : { problem, finding };
}

function ofFailure(failure: CheckResult, file: CaseFile, advice: Problem[]): Conclusion {
  const { drafts, slips } = file;
  const isCause = (one: Problem): boolean =>
    NEVER_DRAWN_CODES.includes(one.code) ||
    (![...EMPTY_TANK_CODES, 'non-breaking-space'].includes(one.code) && file.isOwn(one));
  const advised = advice.find(isCause);
  if (advised) return { finding: advised };
  const [first] = [
    ...slips,
    ...drafts.flatMap(findUnreached),
    ...drafts.flatMap((draft) => findMeddling(draft, failure)),
  ];
  const slip = first && file.tell(first, slips);
  if (slip && (!SYMPTOMS.test(slip.code) || slip.repair)) return { finding: slip };
  const [plain] = [
    findDrawingSlips,
    findForgotten,
    findRushed,
    findLostToCaller,
    findMismeasured,
    findShadow,
    findSetOnClass,
    findWiped,
  ].flatMap((find) => drafts.flatMap(find));
  if (plain && !slip) return { finding: file.tell(plain) };

  const isAboutNaN = /NaN|not-a-number|nan-|no-number|by-zero/.test(JSON.stringify(failure));
  const [strong] = strongDoubts(file, isAboutNaN);
  const [quoted] = drafts.flatMap((draft) => findQuoted(draft, failure));
  const finding =
    file.isSlow && strong
      ? undefined
      : file.search(Boolean(quoted) || /^(?:not-shown|never-called|extra-argument)$/.test(strong?.code ?? ''));
  const spoiling = file.seen?.oddities.find(({ code }) => code === 'zero-divisor');
  if (spoiling && isAboutNaN && finding?.code === 'missing-case')
    return { finding: { ...file.tell(spoiling), mend: finding.mend } };
  if (slip && (!finding || (isSameLine(slip, finding) && isVague(finding))))
    return { finding: { ...slip, mend: finding?.mend } };
  if (finding && !isVague(finding)) return { finding };
  if (quoted && !finding) return { finding: file.tell(quoted), isDoubt: true };
  const doubt = strong ?? (finding ? undefined : weakDoubts(file, failure)[0]);
  if (!doubt) return { finding };
  return { finding: file.tell(doubt), isDoubt: !(isAboutNaN && file.seen?.oddities.includes(doubt)) };
}

/** True remarks that need not be why a check fails, the likeliest first. */
function strongDoubts(file: CaseFile, isAboutNaN: boolean): Fault[] {
  const { drafts, seen } = file;
  if (!seen) return [];
  // A class from earlier exercises has methods that this one has no use for.
  const { check } = file.inquiry;
  const inTask = drafts.filter(
    ({ syntax }) => !check || check.isOpenTask || Object.hasOwn(check.solution, syntax.file),
  );
  return [
    ...drafts.flatMap(findUnshown),
    ...seen.oddities.filter((one) => file.isOwn(one) && (isAboutNaN || one.code === 'extra-argument')),
    ...[findOverwritten, findNeverChanged, findNeverEqual, findDropped].flatMap((find) => drafts.flatMap(find)),
    ...inTask.flatMap((draft) => findUncalled(draft, seen.program, check?.isOpenTask ? file.inquiry.starters : {})),
    ...drafts.flatMap((draft) => findUnused(draft, file.allDrafts)).filter(({ code }) => code !== 'parameter-unused'),
    ...drafts.flatMap(findUncalledSuper),
    ...drafts.flatMap((draft) => findUnread(draft, file.allDrafts)),
  ];
}

/** For when there is no mend at all. */
function weakDoubts({ drafts, allDrafts, inquiry }: CaseFile, failure: CheckResult): Fault[] {
  return [
    ...drafts.flatMap((draft) => findEarlyEnd(draft, failure)),
    ...(failure.values?.working ? drafts.flatMap(findNotNeeded) : []),
    ...drafts.flatMap((draft) => findLeftOut(draft, inquiry.check?.task ?? '', !inquiry.check?.isOpenTask)),
    ...drafts.flatMap((draft) => findUnused(draft, allDrafts)),
  ];
}
