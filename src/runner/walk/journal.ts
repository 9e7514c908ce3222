import { FaultError } from '../fault.ts';
import type { LibraryCall } from '../protocol.ts';
import type { Call, Follower } from '../record/recording.ts';
import { CallJournal, type Happening } from './call-journal.ts';
import { Heap } from './heap.ts';
import { MOST_PEN_CALLS, MOST_STEPS } from './limits.ts';
import type { Step, Walk } from './walk.ts';

/** If the student's first line comes more steps than this into its call, the call counts as starting there. */
const LONGEST_RUN_UP = 20;

/** From the first step that is kept, up to the first that is not. */
export type Stretch = [from: number, to: number];

export interface Plan {
  /** With none, the steps are only counted. */
  stretches: Stretch[];
  /** Whether a call on this object belongs to the walk, with all that it calls. Without it, every call does. */
  wants?: (self: unknown) => boolean;
  /** The run goes on after the last stretch, to reach the fault that ends it. */
  runsOn?: boolean;
  /** Calls to follow though they lead to the library. */
  opened: LibraryCall[];
  /** Files whose code is stepped over, but for their classes. */
  scenery: string[];
  marked?: { file: string; line: number } | undefined;
  isOwn(file: string, line: number): boolean;
  numberOf(body: object): number;
}

/** Where things happened, as counts of the steps before them. */
export interface Landmarks {
  /** The first call with a line of the student's own. */
  firstOwnCall?: number;
  /** The same, after the files have run from top to bottom. */
  firstOwnMethod?: number;
  /** The first call that reaches the plan's marked line. */
  firstMarked?: number;
  lastChapter: number;
}

/** Writes down a run step by step, within the stretches of its plan. */
export class Journal implements Follower {
  readonly steps: Step[] = [];
  readonly pen: Walk['pen'] = [];
  readonly heap: Heap;
  readonly landmarks: Landmarks = { lastChapter: 0 };
  /** The library's methods that are running, the outermost first. The tracer keeps it. */
  readonly libraryCalls: string[] = [];
  readonly plan: Plan;
  count = 0;
  isCut = false;
  /** The call that the latest step was in. */
  latest: CallJournal | undefined;
  private readonly counts: number[] = [];
  /** The latest calls from outside that reached a line of the student's own, and where they did. */
  private readonly ownChapters: { call: CallJournal; start: number }[] = [];
  private chapter = 0;
  private drawingFrom = 0;
  private lastId = 0;
  private isLooking = false;

  constructor(plan: Plan) {
    this.plan = plan;
    this.heap = new Heap(plan.numberOf);
  }

  follow(call: Call, self: () => unknown): CallJournal | undefined {
    // To look at a `Proxy` runs the student's code, which is then no part of the walk.
    if (this.isLooking) return undefined;
    const follower = new CallJournal(this, call, self);
    if (follower.isWanted && !follower.caller?.isWanted) {
      this.chapter++;
      this.landmarks.lastChapter = this.count;
    }
    return follower;
  }

  newId(): number {
    return ++this.lastId;
  }

  /** Counts a step, and writes it down if it is in a stretch. */
  add(call: CallJournal, line: number, describe: () => Happening): void {
    const { plan, landmarks } = this;
    this.latest = call;
    if (plan.marked?.file === call.file && plan.marked.line === line) landmarks.firstMarked ??= call.began;
    if (plan.isOwn(call.file, line)) {
      const start = this.count - call.began > LONGEST_RUN_UP ? this.count : call.began;
      landmarks.firstOwnCall ??= start;
      if (call.outermost.name !== call.outermost.file) landmarks.firstOwnMethod ??= start;
      if (this.ownChapters.at(-1)?.call !== call.outermost) this.ownChapters.push({ call: call.outermost, start });
      if (this.ownChapters.length > MOST_STEPS) this.ownChapters.shift();
    }
    const at = this.count++;
    if (this.steps.length < MOST_STEPS && plan.stretches.some(([from, to]) => at >= from && at < to)) {
      this.write(call, describe, at);
    } else if (plan.stretches.length > 0 && !plan.runsOn && plan.stretches.every(([, to]) => at >= to)) {
      this.isCut = true;
      throw new FaultError('abandoned');
    }
  }

  /** Where the calls on the last object began, and where they reached the student's code. A function has only its last call. */
  lastCase(): { from: number; start: number } {
    const last = this.ownChapters.at(-1);
    const self = last?.call.self;
    const first = (self ? this.ownChapters.find(({ call }) => call.self === self) : undefined) ?? last;
    return { from: first?.call.began ?? 0, start: first?.start ?? 0 };
  }

  /** The last step, where the program stopped. */
  end(call: CallJournal, happening: Happening): void {
    this.write(call, () => happening, this.count);
  }

  /** The first step that is kept, from this count on. */
  stepAt(count: number): number {
    return Math.max(
      0,
      this.counts.findIndex((at) => at >= count),
    );
  }

  beginDrawing(): void {
    if (this.steps.at(-1)?.drawn?.from !== this.drawingFrom) this.pen.length = this.drawingFrom;
    this.drawingFrom = this.pen.length;
  }

  /** Others' shapes are left out. Their moves and colours are kept, since those may outlast them. */
  notePenCall(method: number, values: unknown[], kind: 'background' | 'mark' | 'rest', isWanted: boolean): void {
    const isLeftOut = kind === 'background' || (!isWanted && kind === 'mark');
    if (isLeftOut || this.pen.length >= MOST_PEN_CALLS) return;
    this.pen.push({ method, values: values.map((one) => (typeof one === 'number' ? one : String(one).slice(0, 200))) });
  }

  private write(call: CallJournal, describe: () => Happening, at: number): void {
    this.isLooking = true;
    try {
      const last = this.counts.at(-1);
      const gap = last === undefined ? 0 : at - last - 1;
      const drawn = call.isDrawing ? { from: this.drawingFrom, to: this.pen.length } : undefined;
      this.steps.push({ ...call.stepOf(describe()), drawn, chapter: this.chapter, ...(gap > 0 && { gap }) });
      this.counts.push(at);
    } finally {
      this.isLooking = false;
    }
  }
}
