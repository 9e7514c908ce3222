import { compile } from '../runner/compile/compile.ts';
import type { Fault } from '../runner/fault.ts';
import type { SourceFiles } from '../runner/program.ts';
import type { CheckResult, Inquiry } from '../runner/protocol.ts';
import { findUncalled, findUnreached, findUnused } from './doubts.ts';
import { EMPTY_TANK_CODES } from './empty-tank.ts';
import { explain } from './explain.ts';
import { Draft, linesNotIn } from './mends/draft.ts';
import { findMend } from './mends/search.ts';
import type { Problem } from './problem.ts';
import { changed, findStraySign, withTriedRepair } from './repairs.ts';
import type { Trials } from './trials.ts';
import { firstFailure } from './verdict.ts';
import { type Testimony, witness } from './witness.ts';

export interface Found {
  /** Why the program stopped. */
  problem?: Problem | undefined;
  /** The slip behind a failed check, or behind a fault that only showed it. */
  finding?: Problem | undefined;
  /** The finding is a true remark, which may or may not be the cause. */
  isDoubt?: boolean | undefined;
  advice: Problem[];
}

/** In units of `Trials.work`. */
const MOST_WORK = 420;

/** These say what went wrong, but seldom why, so a search follows. */
const SYMPTOMS =
  /^(?:runtime|bad-call|may-be-undefined|no-such-member|unknown-name|not-given|needs-|not-finite|divided-by-zero|zero-divisor|negative-root|past-the-end|returns-no|not-a-list|pen-number|endless-|field-not|attribute-unset|no-value-yet|no-return|missing-export|number-lacks|class-lacks|list-lacks|value-lacks|member-of-part|extra-parameter|extra-argument|number-wanted|object-as|super-lacks|half-a)/;
/** These often happen in right code too, which then deals with them. */
const MAY_BE_HARMLESS = /^(?:zero-divisor|negative-root|extra-argument|past-the-end|may-be-undefined)$/;
const NOT_A_CAUSE = [...EMPTY_TANK_CODES, 'non-breaking-space'];

const isSameLine = (a: Fault | undefined, b: Fault | undefined): boolean =>
  a?.place !== undefined && a.place.file === b?.place?.file && a.place.line === b.place.line;

/** Finds what to tell a student whose program stopped or failed a check, from evidence about that program. */
export function investigate(inquiry: Inquiry, trials: Trials): Found {
  return new Investigation(inquiry, trials).conclude();
}

class Investigation {
  private readonly inquiry: Inquiry;
  private readonly trials: Trials;
  private readonly files: SourceFiles;
  private readonly failure: CheckResult | undefined;
  /** The case to record: the failed check, unless only the tank has stopped. */
  private readonly subject: CheckResult | undefined;

  constructor(inquiry: Inquiry, trials: Trials) {
    this.inquiry = inquiry;
    this.trials = trials;
    this.files = inquiry.files;
    this.failure = inquiry.check?.failure;
    this.subject = this.failure?.fault || !inquiry.tank.fault ? this.failure : undefined;
  }

  conclude(): Found {
    const { fault } = compile(this.files);
    if (fault) return { problem: this.ofSyntax(fault), advice: [] };
    const stopped = this.failure?.fault ?? this.inquiry.tank.fault;
    // Recorded, an endless loop would only take longer to stop.
    const seen =
      stopped?.code === 'endless-loop' && !this.failure ? undefined : witness(this.files, this.subject, this.trials);
    const advice = this.inquiry.advice.slice(0, 4).map((one) => this.tell(one));
    const found = stopped
      ? this.ofFault(stopped, seen, advice)
      : seen && this.failure
        ? this.ofFailure(seen, advice)
        : {};
    const isTold = (one: Problem): boolean => isSameLine(one, found.problem) || isSameLine(one, found.finding);
    return { ...found, advice: advice.filter((one) => !isTold(one)) };
  }

  private ofSyntax(fault: Fault): Problem {
    const problem = this.tell(fault);
    if (problem.code !== 'syntax') return problem;
    const isRight = (files: SourceFiles): boolean => {
      const { program } = compile(files);
      return Boolean(program && this.failure && !firstFailure(this.trials.check(program, { stopsAtFailure: true })));
    };
    const sign = findStraySign(problem, this.files, isRight);
    return sign ? this.tried(sign) : problem;
  }

  private ofFault(stopped: Fault, seen: Testimony | undefined, advice: Problem[]): Omit<Found, 'advice'> {
    const cause = seen?.cause ?? stopped;
    const problem = { ...this.tell(cause), detail: explain(stopped, this.files).detail };
    if (problem.repair && this.isOwn(problem)) return { problem };
    // An earlier slip is the real cause, if repairing that ends the fault.
    const earlier = [...advice, ...this.slipsIn(seen).map((one) => this.tell(one))].find(({ repair }) => {
      const again = repair && witness(changed(this.files, repair), this.subject, this.trials);
      return again && !again.cause;
    });
    if (earlier) return { problem: earlier };
    if (!this.failure || (!SYMPTOMS.test(problem.code) && this.isOwn(problem))) return { problem };
    const finding = this.search();
    if (!finding) return { problem, ...(SYMPTOMS.test(problem.code) && this.doubt(seen, problem)) };
    if (!this.isOwn(problem) && problem.code.startsWith('misspelt')) return { problem: finding };
    const addsNothing = isSameLine(problem, finding) && /^(?:wrong-part|wrong-test|missing-case)$/.test(finding.code);
    return addsNothing ? { problem: { ...problem, mend: finding.mend } } : { problem, finding };
  }

  private ofFailure(seen: Testimony, advice: Problem[]): Omit<Found, 'advice'> {
    const advised = advice.find((one) => !NOT_A_CAUSE.includes(one.code) && this.isOwn(one));
    if (advised) return { finding: advised };
    const unreached = this.draftsIn(seen).flatMap(findUnreached);
    const [slip] = [...this.slipsIn(seen), ...unreached].map((one) => this.tell(one));
    if (slip && (!SYMPTOMS.test(slip.code) || slip.repair)) return { finding: slip };
    const finding = this.search();
    const spoiling = seen.oddities.find(({ code }) => code === 'zero-divisor');
    if (spoiling && finding?.code === 'missing-case')
      return { finding: { ...this.tell(spoiling), mend: finding.mend } };
    if (slip && (!finding || (isSameLine(slip, finding) && finding.code === 'wrong-part')))
      return { finding: { ...slip, mend: finding?.mend } };
    return finding ? { finding } : this.doubt(seen);
  }

  /** The oddities that are slips wherever they occur. */
  private slipsIn(seen: Testimony | undefined): Fault[] {
    return (
      seen?.oddities.filter(
        (one) => !MAY_BE_HARMLESS.test(one.code) && this.isOwn(explain(one, this.files, seen.program)),
      ) ?? []
    );
  }

  private doubt(seen: Testimony | undefined, told?: Problem): Omit<Found, 'advice'> {
    if (!seen) return {};
    const drafts = this.draftsIn(seen);
    const isAboutNaN = /NaN|not-a-number|nan-|no-number|by-zero/.test(JSON.stringify(this.failure));
    const odd = seen.oddities.filter((one) => this.isOwn(one) && (isAboutNaN || one.code === 'extra-argument'));
    const idle = told
      ? []
      : [...drafts.flatMap((draft) => findUncalled(draft, seen.program)), ...drafts.flatMap(findUnused)];
    const first = [...(told ? [] : odd), ...idle][0];
    return first ? { finding: this.tell(first), isDoubt: !isAboutNaN } : {};
  }

  private search(): Problem | undefined {
    const { files, failure, trials } = this;
    if (!failure) return undefined;
    const draftsOf = (some: SourceFiles, failed: CheckResult): Draft[] => {
      const seen = witness(some, failed, trials);
      return seen ? this.draftsIn(seen) : [];
    };
    const { first, isWhole } =
      findMend(files, failure, { trials, draftsOf, mostWork: trials.work() + MOST_WORK }) ?? {};
    if (!first) return undefined;
    const { code, values, place, edits } = first;
    const mend = { file: place.file, source: files[place.file] ?? '', edits };
    return { code, values: { ...values, ...(!isWhole && { hasMore: 'yes' }) }, place, mend };
  }

  private models: Map<string, Draft> | undefined;

  private draftsIn({ syntaxes, recording }: Testimony): Draft[] {
    const { starters, locked, check } = this.inquiry;
    if (!this.models && check) {
      const seen = witness({ ...starters, ...check.solution }, { id: check.failure.id, passed: false }, this.trials);
      this.models = new Map(
        seen?.syntaxes.map((syntax) => [syntax.file, new Draft(syntax, seen.recording, starters[syntax.file])]),
      );
    }
    return syntaxes
      .filter(({ file }) => !locked.includes(file))
      .map((syntax) => new Draft(syntax, recording, starters[syntax.file], this.models?.get(syntax.file)));
  }

  private isOwn({ place }: Fault): boolean {
    return (
      place !== undefined && linesNotIn(this.files[place.file] ?? '', this.inquiry.starters[place.file]).has(place.line)
    );
  }

  private tell(fault: Fault): Problem {
    return this.tried(explain(fault, this.files, compile(this.files).program));
  }

  private tried(problem: Problem): Problem {
    if (this.inquiry.locked.includes(problem.repair?.file ?? '')) return { ...problem, repair: undefined };
    const subject = compile(this.files).program ? this.subject : undefined;
    return withTriedRepair(problem, this.files, (files) => witness(files, subject, this.trials));
  }
}
