import { compile } from '../../runner/compile/compile.ts';
import type { SourceFiles } from '../../runner/program.ts';
import type { CheckResult } from '../../runner/protocol.ts';
import type { Trials } from '../trials.ts';
import { firstFailure } from '../verdict.ts';
import { type Candidate, candidatesIn, type Demands } from './candidates.ts';
import type { Draft } from './draft.ts';
import { hasTrait } from './traits.ts';

export interface Search extends Demands {
  trials: Trials;
  /** The files that may be changed, after a recorded run of the check that fails. */
  draftsOf(files: SourceFiles, failure: CheckResult): Draft[];
  /** One trial takes so long that only the likeliest changes get one, and none a second on a fresh seed. */
  isSlow: boolean;
  /** The search ends when `trials.work()` reaches this. */
  mostWork: number;
}

/** The first of the mends that are needed. */
export interface Mended {
  first: Candidate;
  isWhole: boolean;
}

interface Lead {
  candidate: Candidate;
  files: SourceFiles;
  failure: CheckResult;
  rank: number;
  /** The check that failed now passes. */
  isFurther: boolean;
}

const SHARE_FOR_ONE_MEND = 0.7;
const MOST_LEADS = 3;
const WORK_TO_DO_BETTER = 20;
const LIKELY = 1.5;
const FRESH_SEED = 101;

/** Looks for the likeliest named change that makes every check pass, and failing that for two. */
export function findMend(files: SourceFiles, failure: CheckResult, search: Search): Mended | undefined {
  const { trials, mostWork } = search;
  const leads: Lead[] = [];
  const only = tryEach(files, failure, search, trials.work() + (mostWork - trials.work()) * SHARE_FOR_ONE_MEND, leads);
  if (only) return { first: only, isWhole: true };
  const best = leads.sort((a, b) => a.rank - b.rank).slice(0, MOST_LEADS);
  for (const [index, lead] of best.entries()) {
    const until = trials.work() + (mostWork - trials.work()) / Math.min(2, best.length - index);
    if (trials.work() >= mostWork || trials.isOutOfTime()) break;
    const second = tryEach(lead.files, lead.failure, search, until, []);
    // Two mends on one expression are more often a way round the slip than its cure.
    const isApart =
      second && (second.place.line !== lead.candidate.place.line || second.cost + lead.candidate.cost < 4);
    if (isApart && isPlain(lead.candidate) && isPlain(second)) return { first: lead.candidate, isWhole: false };
  }
  // A likely change towards the solution, which mends the check that failed, is a slip whatever else is wrong.
  const sure = best.find(({ candidate, isFurther }) => isFurther && candidate.cost < LIKELY && isPlain(candidate));
  return sure && { first: sure.candidate, isWhole: false };
}

function tryEach(
  files: SourceFiles,
  failure: CheckResult,
  { trials, draftsOf, mostWork, isExact, task, isSlow }: Search,
  until: number,
  leads: Lead[],
): Candidate | undefined {
  const candidates = draftsOf(files, failure)
    .flatMap((draft) => candidatesIn(draft, { isExact, task }))
    .filter(({ cost, drift }) => !isSlow || (cost < LIKELY && drift <= 0))
    .sort((a, b) => a.cost - b.cost);
  let found: Candidate | undefined;
  let end = until;
  for (const candidate of candidates) {
    if (trials.work() >= end || trials.isOutOfTime()) break;
    if (found && !saysMore(candidate, found)) continue;
    const mended = { ...files, [candidate.place.file]: candidate.source };
    const { program } = compile(mended);
    if (!program) continue;
    const hasSeenEnough = (): boolean => trials.work() > mostWork;
    const again = firstFailure(trials.check(program, { only: failure.id, hasSeenEnough }));
    const results = again ? [again] : trials.check(program, { stopsAtFailure: true });
    const next = firstFailure(results);
    if (!next && (isSlow || !firstFailure(trials.check(program, { seed: FRESH_SEED, stopsAtFailure: true })))) {
      found = candidate;
      end = Math.min(end, trials.work() + WORK_TO_DO_BETTER);
    }
    if (!next || next.fault) continue;
    const isFurther = !again && results.some(({ id, passed }) => id === failure.id && passed);
    const isChanged = again && (failure.fault || again.message !== failure.message);
    if (isFurther || (again && candidate.drift <= 0 && (isChanged || candidate.drift < 0))) {
      const rank = candidate.cost - (isFurther ? 2 : isChanged ? 0.7 : 0);
      leads.push({ candidate, files: mended, failure: next, rank, isFurther });
    }
  }
  return found;
}

/** With two changes, luck has far more room. So each must be a common slip, and must lead towards the solution. */
function isPlain(candidate: Candidate): boolean {
  return hasTrait(candidate, 'common') ? candidate.drift <= 0 : candidate.drift < 0 && !hasTrait(candidate, 'alone');
}

/** A named mend says more than a vague one, and a slip is said to be in several places only if all must change. */
function saysMore(candidate: Candidate, found: Candidate): boolean {
  const isNarrower =
    candidate.family !== undefined && candidate.family === found.family && candidate.edits.length < found.edits.length;
  const isRemoval =
    hasTrait(found, 'test-change') && hasTrait(candidate, 'test-removal') && candidate.place.line === found.place.line;
  return isNarrower || isRemoval || (hasTrait(found, 'vague') && !hasTrait(candidate, 'vague') && candidate.drift <= 0);
}
