import { compile } from '../runner/compile/compile.ts';
import type { Fault } from '../runner/fault.ts';
import type { SourceFiles } from '../runner/program.ts';
import type { CheckResult, Inquiry } from '../runner/protocol.ts';
import { explain } from './explain.ts';
import { Draft, linesNotIn } from './mends/draft.ts';
import { findMend } from './mends/search.ts';
import type { Problem } from './problem.ts';
import { changed, withTriedRepair } from './repairs.ts';
import type { Trials } from './trials.ts';
import { type Testimony, witness } from './witness.ts';

/** In units of `Trials.work`. */
const MOST_WORK = 100;
const BRIEF_WORK = 45;
/** These often happen in right code too, which then deals with them. */
const MAY_BE_HARMLESS = /^(?:zero-divisor|negative-root|extra-argument|past-the-end|may-be-undefined)$/;

/** Whether the check knows the one right answer, so that no change is likely to pass it by luck. */
const isExact = ({ values, picture }: CheckResult): boolean =>
  values?.expected !== undefined || picture?.rule !== undefined;

/** The evidence about one program. Each piece is gathered when it is first asked for. */
export class CaseFile {
  readonly inquiry: Inquiry;
  readonly failure: CheckResult | undefined;
  readonly stopped: Fault | undefined;
  /** A recorded run of the failed check, unless only the tank has stopped. */
  readonly seen: Testimony | undefined;
  private readonly trials: Trials;
  private readonly subject: CheckResult | undefined;
  private seenDrafts: Draft[] | undefined;
  private solved: { oddities: Fault[]; drafts: Draft[] } | undefined;

  constructor(inquiry: Inquiry, trials: Trials) {
    this.inquiry = inquiry;
    this.trials = trials;
    this.failure = inquiry.check?.failure;
    this.stopped = this.failure?.fault ?? inquiry.tank.fault;
    const compiles = compile(inquiry.files).program !== undefined;
    this.subject = compiles && (this.failure?.fault || !inquiry.tank.fault) ? this.failure : undefined;
    // Recorded, an endless loop would only take longer to stop.
    const isEndless = this.stopped?.code === 'endless-loop' && !this.subject;
    this.seen = isEndless ? undefined : witness(inquiry.files, this.subject, trials, this.stopped && Infinity);
  }

  /** The files that the student can change. */
  get drafts(): Draft[] {
    return this.allDrafts.filter(this.isOpen);
  }

  get allDrafts(): Draft[] {
    this.seenDrafts ??= this.seen ? this.draftsIn(this.seen) : [];
    return this.seenDrafts;
  }

  /** The oddities on the student's own lines that are slips wherever they occur. */
  get slips(): Fault[] {
    const { oddities = [], program } = this.seen ?? {};
    return oddities.filter(
      (one) =>
        !MAY_BE_HARMLESS.test(one.code) &&
        this.isOwn(explain(one, this.inquiry.files, program)) &&
        !this.solution.oddities.some(({ code }) => code === one.code),
    );
  }

  /** The check watches a whole tank, so only a handful of changes can be tried. */
  get isSlow(): boolean {
    return this.seen?.isCutShort ?? false;
  }

  isOwn({ place }: Fault): boolean {
    const { files, starters } = this.inquiry;
    return place !== undefined && linesNotIn(files[place.file] ?? '', starters[place.file]).has(place.line);
  }

  /** A fault in plain words, with a repair only if that has been tried. It covers the same slip among `others` too. */
  tell(fault: Fault, others: Fault[] = []): Problem {
    const { files } = this.inquiry;
    const { program } = compile(files);
    const problem = explain(fault, files, program);
    const { repair } = problem;
    const kin = others.filter(({ code, place }) => code === fault.code && place?.file === repair?.file);
    const byLine = new Map([...kin, fault].map((one) => [one.place?.line, explain(one, files, program).repair?.edits]));
    const edits = [
      ...new Map([...byLine.values()].flatMap((some = []) => some.map((edit) => [edit.from, edit]))).values(),
    ];
    if (!repair || edits.length === repair.edits.length) return this.tried(problem);
    const places = String([...byLine.values()].filter(Boolean).length);
    const all = this.tried({ ...problem, values: { ...problem.values, places }, repair: { ...repair, edits } });
    return all.repair ? all : this.tried(problem);
  }

  tried(problem: Problem): Problem {
    if (this.inquiry.locked.includes(problem.repair?.file ?? '')) return { ...problem, repair: undefined };
    return withTriedRepair(problem, this.inquiry.files, (files) => this.again(files));
  }

  /** Whether the program no longer stops, once this problem's repair is made. */
  isCuredBy({ repair }: Problem): boolean {
    const seen = repair && this.again(changed(this.inquiry.files, repair));
    return seen !== undefined && !seen.cause;
  }

  /** With a good remark already in hand, it `isBrief`, and tries only the likeliest changes. */
  search(isBrief = false): Problem | undefined {
    const { failure, trials } = this;
    const { files } = this.inquiry;
    if (!failure) return undefined;
    const draftsOf = (some: SourceFiles, failed: CheckResult): Draft[] => {
      if (some === files && this.subject && this.seen) return this.drafts;
      const seen = witness(some, failed, trials);
      return seen ? this.draftsIn(seen).filter(this.isOpen) : [];
    };
    const { first, isWhole } =
      findMend(files, failure, {
        trials,
        draftsOf,
        isExact: isExact(failure),
        task: this.inquiry.check?.task ?? '',
        isSlow: this.isSlow,
        mostWork: trials.work() + (isBrief ? BRIEF_WORK : MOST_WORK),
      }) ?? {};
    if (!first) return undefined;
    const { code, values, place, edits } = first;
    const mend = { file: place.file, source: files[place.file] ?? '', edits };
    return { code, values: { ...values, ...(!isWhole && { hasMore: 'yes' }) }, place, mend };
  }

  /** The same case with other files, for a while past the point where it stopped. */
  private again(files: SourceFiles): Testimony | undefined {
    return witness(files, this.subject, this.trials, this.stopped && this.seen?.recording.count);
  }

  private get solution(): { oddities: Fault[]; drafts: Draft[] } {
    const { starters, check } = this.inquiry;
    if (this.solved) return this.solved;
    const seen = check && witness({ ...starters, ...check.solution }, check.failure, this.trials);
    const drafts = seen?.syntaxes.map((syntax) => new Draft(syntax, seen.recording, starters[syntax.file])) ?? [];
    this.solved = { oddities: seen?.oddities ?? [], drafts };
    return this.solved;
  }

  private readonly isOpen = ({ syntax }: Draft): boolean => !this.inquiry.locked.includes(syntax.file);

  private draftsIn({ syntaxes, recording }: Testimony): Draft[] {
    const { starters } = this.inquiry;
    const modelOf = (file: string): Draft | undefined =>
      this.solution.drafts.find(({ syntax }) => syntax.file === file);
    return syntaxes.map((syntax) => new Draft(syntax, recording, starters[syntax.file], modelOf(syntax.file)));
  }
}
