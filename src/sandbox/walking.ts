import { runChecks } from '../checks/run-checks.ts';
import type { Failure } from '../feedback/failure.ts';
import { linesNotIn } from '../feedback/mends/draft.ts';
import { firstFailure } from '../feedback/verdict.ts';
import { compile } from '../runner/compile/compile.ts';
import { Syntax } from '../runner/compile/syntax.ts';
import { type Fault, FaultError } from '../runner/fault.ts';
import { MAIN_FILE, type Program, type SourceFiles } from '../runner/program.ts';
import type { Reply, WalkRequest } from '../runner/protocol.ts';
import { Recording } from '../runner/record/recording.ts';
import type { CallJournal } from '../runner/walk/call-journal.ts';
import { Journal, type Plan, type Stretch } from '../runner/walk/journal.ts';
import { MOST_STEPS } from '../runner/walk/limits.ts';
import { openCalls } from '../runner/walk/opened-calls.ts';
import type { Walk } from '../runner/walk/walk.ts';
import { faultFrom } from '../runner/worker/blame.ts';
import { isBody } from '../runner/worker/body.ts';
import { allowSlowLoops, limitRounds } from '../runner/worker/loop-guard.ts';
import { watchPens } from '../runner/worker/recording-pen.ts';
import { idOf, restartIds } from '../runner/worker/tags.ts';
import { followLibraryCalls } from '../runner/worker/tracer.ts';
import { replay, stepsTakenBy } from './replay.ts';

const SLOWER_WHEN_FOLLOWED = 20;
/** How many steps are passed in search of a marked line: a few steps of a tank with 50 fish. */
const LONGEST_SEARCH = 100_000;
const WHOLE: Stretch[] = [[0, MOST_STEPS]];
/** A step that fails may have a frame or not, so the fault is in one of the last few. */
const LAST_STEPS = 3;
/** Counted in rounds, an endless loop stops at the same place each time that it is run. */
const ROUNDS_OF_AN_ENDLESS_LOOP = 10_000;

/** Runs the part of a program that a request is about, and gives it step by step. */
export function answerWalk(request: WalkRequest, sayBusy: () => void): Reply {
  return { kind: 'walked', walk: new Walker(request, sayBusy).walk() };
}

class Walker {
  private readonly request: WalkRequest;
  private readonly sayBusy: () => void;
  private readonly recording: Recording;
  private readonly program: Program;
  private readonly ownLines: Map<string, Set<number>>;

  constructor(request: WalkRequest, sayBusy: () => void) {
    const { files, starters, opened } = request;
    const syntaxesOf = (all: SourceFiles): Syntax[] =>
      Object.entries(all).map(([file, text]) => new Syntax(file, text));
    const [syntaxes, all] = [syntaxesOf(files), { ...files, ...opened?.files }];
    this.request = request;
    this.sayBusy = sayBusy;
    this.recording = new Recording(compile(all).program ?? {}, [...syntaxes, ...syntaxesOf(opened?.files ?? {})], true);
    this.recording.isOn = false;
    const { program } = this.recording;
    this.program = Object.fromEntries(Object.entries(program).filter(([file]) => Object.hasOwn(files, file)));
    if (opened) openCalls(opened.calls, program, this.recording);
    this.ownLines = new Map(syntaxes.map(({ file, source }) => [file, linesNotIn(source, starters[file])]));
  }

  walk(): Walk {
    const { check, tank, fish } = this.request;
    const isEndless = (check?.failure.fault ?? tank.fault)?.code === 'endless-loop';
    if (isEndless) limitRounds(ROUNDS_OF_AN_ENDLESS_LOOP);
    else allowSlowLoops(SLOWER_WHEN_FOLLOWED, this.sayBusy);
    if (check) return this.ofCheck(check);
    if (fish) return this.ofFish(fish);
    if (tank.fault) return this.upToFault((journal) => this.runTank(journal, Infinity, LAST_STEPS));
    return this.ofStart();
  }

  private ofStart(): Walk {
    const journal = this.journal({ stretches: WHOLE });
    const fault = this.runTank(journal, 1, Infinity);
    return this.finish('start', journal, fault, 0);
  }

  private ofFish({ id, step }: NonNullable<WalkRequest['fish']>): Walk {
    const known = stepsTakenBy(this.request.tank);
    if (known <= step) return { ...this.ofStart(), subject: 'out-of-reach' };
    // Anything with a position has an id by now. To ask another object for one would use it up.
    const own = this.journal({ stretches: WHOLE, wants: (self) => isBody(self) && idOf(self) === id });
    const fault = this.runTank(own, step + 1, 1);
    if (own.steps.length > 0) return this.finish('fish', own, fault);
    const all = this.journal({ stretches: WHOLE });
    const faultOfAll = this.runTank(all, step + 1, 1);
    return all.steps.length > 0 ? this.finish('step', all, faultOfAll) : this.ofStart();
  }

  private ofCheck(check: NonNullable<WalkRequest['check']>): Walk {
    const { id, fault } = check.failure;
    let failure: Failure | undefined;
    const run = (journal: Journal): Fault | undefined => {
      const onStep = (): void => {
        this.sayBusy();
        const { firstMarked, firstOwnMethod = Infinity } = journal.landmarks;
        const isEnough =
          journal.count > (firstMarked ?? firstOwnMethod + (this.request.marked ? LONGEST_SEARCH : 0)) + MOST_STEPS;
        if (isEnough && !fault) throw new FaultError('abandoned');
      };
      const onFailure = (found: Failure): void => {
        failure = found;
      };
      this.follow(journal);
      const request = { ...check, kind: 'check' as const, program: this.program };
      return firstFailure(runChecks(request, onStep, { only: id, onFailure }))?.fault;
    };
    if (fault) return this.upToFault(run, true);

    const counting = this.journal({ stretches: [] }, true);
    const isLong = run(counting)?.code === 'abandoned';
    if (failure?.replay) {
      const journal = this.journal({ stretches: WHOLE }, true);
      this.follow(undefined);
      return this.finish(
        'case',
        journal,
        faultOf(() => failure?.replay?.(() => this.follow(journal))),
      );
    }
    // Some checks only read the classes, and run nothing.
    if (counting.count === 0) return this.ofStart();
    // A check stops at what fails, so that is the last object that it had in hand.
    // A check that runs the tank for long is about what the fish do, and not about how they are made.
    const { firstMarked, firstOwnMethod = 0 } = counting.landmarks;
    const { from: began, start } = isLong ? { from: 0, start: firstMarked ?? firstOwnMethod } : counting.lastCase();
    const from = Math.max(began, start - MOST_STEPS / 10);
    const journal = this.journal({ stretches: [[from, from + MOST_STEPS]] }, true);
    const ended = run(journal);
    return { ...this.finish('check', journal, ended, start), isCut: journal.isCut || ended?.code === 'abandoned' };
  }

  /** One run finds where the fault is. A second keeps the beginning and the end of the call that led to it. */
  private upToFault(run: (journal: Journal) => Fault | undefined, isCheck = false): Walk {
    const counting = this.journal({ stretches: [] }, isCheck);
    run(counting);
    const { count, landmarks } = counting;
    const half = MOST_STEPS / 2;
    const stretches: Stretch[] = [
      [landmarks.lastChapter, landmarks.lastChapter + half],
      [Math.max(landmarks.lastChapter, count - half), count],
    ];
    const journal = this.journal({ stretches, runsOn: true }, isCheck);
    const fault = run(journal);
    let culprit = this.stoppedIn(journal);
    while (culprit?.caller && !this.isOpen(culprit.file)) culprit = culprit.caller;
    return this.finish('fault', journal, fault, culprit?.began);
  }

  /** Takes `most` steps at most, and follows the last few. */
  private runTank(journal: Journal, most: number, followed: number): Fault | undefined {
    restartIds();
    const total = Math.min(most, stepsTakenBy(this.request.tank));
    const isStartFollowed = followed > total || (followed > 1 && total <= LAST_STEPS);
    this.follow(isStartFollowed ? journal : undefined);
    return replay(this.program, this.request.tank, (step) => {
      this.sayBusy();
      if (step >= most) return false;
      if (step >= total - followed) this.follow(journal);
      return true;
    });
  }

  /** In a check, the fish are numbered as in its picture: the one that is asked is 0. */
  private journal(plan: Pick<Plan, 'stretches' | 'wants' | 'runsOn'>, isCheck = false): Journal {
    const numbers = new Map<object, number>();
    const inOrder = (body: object): number => numbers.get(body) ?? numbers.set(body, numbers.size).size - 1;
    this.recording.current = undefined;
    return new Journal({
      ...plan,
      marked: this.request.marked,
      scenery: this.request.locked.filter((file) => file !== MAIN_FILE),
      opened: this.request.opened?.calls ?? [],
      numberOf: isCheck ? inOrder : idOf,
      isOwn: (file, line) => this.ownLines.get(file)?.has(line) ?? false,
    });
  }

  private follow(journal: Journal | undefined): void {
    const { recording } = this;
    recording.follower = journal;
    followLibraryCalls(journal?.libraryCalls);
    const isWanted = (): boolean => Boolean((recording.current?.follower as CallJournal | undefined)?.isWanted);
    watchPens(
      journal && {
        begin: () => journal.beginDrawing(),
        call: (method, values, kind) => journal.notePenCall(method, values, kind, isWanted()),
      },
    );
  }

  private isOpen(file: string): boolean {
    return Object.hasOwn(this.request.files, file) && !this.request.locked.includes(file);
  }

  /** The call that was running, or else the last one that did. The library may refuse a result after it has ended. */
  private stoppedIn(journal: Journal): CallJournal | undefined {
    const running = this.recording.current?.follower as CallJournal | undefined;
    return running?.isWanted ? running : journal.latest;
  }

  private finish(subject: Walk['subject'], journal: Journal, ended: Fault | undefined, startAt?: number): Walk {
    const fault = ended?.code === 'abandoned' ? undefined : ended;
    const culprit = fault && this.stoppedIn(journal);
    if (culprit) journal.end(culprit, culprit.stop());
    const { steps, pen, heap, isCut, landmarks } = journal;
    const from = journal.stepAt(startAt ?? landmarks.firstOwnCall ?? 0);
    // An import is run before the file that asks for it, and a locked file is not the student's.
    const isOpen = ({ span }: Walk['steps'][number]): boolean => this.isOpen(span.file);
    const start = [isOpen, ({ span }: Walk['steps'][number]) => span.file === MAIN_FILE]
      .map((fits) => steps.findIndex((step, at) => at >= from && fits(step)))
      .find((at) => at >= 0);
    return { subject, steps, start: start ?? from, things: heap.things, pen, isCut, fault };
  }
}

function faultOf(act: () => unknown): Fault | undefined {
  try {
    act();
    return undefined;
  } catch (error) {
    return faultFrom(error);
  }
}
