import { batch, type Signal, signal } from '@preact/signals';
import { type Answer, answerIn } from '../../desk/exercise/answers.ts';
import { isReadyMade } from '../../desk/exercise/ready-made.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { expertsWith } from '../../desk/results/experts.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import type { SavedWork } from '../../work/saved-work.ts';
import type { Submission } from '../roster.ts';
import { keyOf, MarkMemory } from './mark-memory.ts';
import { type Mark, Marker, withFinding } from './marking.ts';
import { programKeyOf } from './same-program.ts';

interface Job {
  submission: Submission;
  data: AnyExerciseData;
  answer: Answer;
  key: string;
}

/** Answers from one hand-in. */
interface Batch {
  jobs: Job[];
  isSlow?: boolean;
}

const isAquarium = (data: AnyExerciseData): boolean => 'courseVersions' in data;

/** With two or more, an answer that never ends holds up only its own lane. */
const MOST_LANES = 4;
const SLOW_MS = 250;
const REDRAW_MS = 250;
/** A longer table takes longer to draw, so it is drawn less often. */
const REDRAW_MS_A_ROW = 25;
const SAVE_MS = 5000;
const SAVE_MS_A_ROW = 100;
/** Work that needs no worker lets the page draw this often. */
const BREATHE_MS = 40;
const WAITING: Mark = { status: 'waiting' };

/** Hand-ins × exercises, filled in as the checks are run. */
export class Gradebook {
  /**
   * `unread` counts hand-ins, and the rest answers. `run` of those that are `done` had their checks run in this visit.
   * Failed answers are `unexplained` until their cause has been looked for, which comes last.
   */
  readonly progress = signal({ unread: 0, done: 0, total: 0, run: 0, unexplained: 0 });
  private readonly counts = { ...this.progress.peek() };
  private readonly rows = new Map<Submission, Signal<Map<string, Mark>>>();
  /** What the next redraw adds to each row. */
  private readonly news = new Map<Submission, Map<string, Mark>>();
  private readonly added = new Set<Submission>();
  private readonly memory: MarkMemory;
  private readonly queue: Batch[] = [];
  /** The exercises whose checks have been seen to take long. */
  private readonly slow = new Set<string>();
  private readonly toExplain: [Job, Mark][] = [];
  /** Pairs hand in the same answers, which may be in two lanes at once. */
  private readonly marking = new Map<string, Promise<Mark>>();
  private readonly explaining = new Map<Mark, Promise<Mark>>();
  private lanes = 0;
  private redraw: ReturnType<typeof setTimeout> | undefined;
  private breathedAt = 0;
  private savedAt = Date.now();
  private isClosed = false;

  constructor(store: SavedWork) {
    this.memory = new MarkMemory(store);
  }

  /** Whoever reads a mark is told when that row changes. */
  markOf(submission: Submission, id: string): Mark {
    return this.rowOf(submission).value.get(id) ?? WAITING;
  }

  has(submission: Submission): boolean {
    return this.rowOf(submission).value.size > 0;
  }

  hasBegun(submission: Submission, id: string): boolean {
    return (this.rowOf(submission).value.get(id)?.status ?? 'untouched') !== 'untouched';
  }

  /** Marks the `wanted` exercises of the course. Hand-ins that are here already are passed over. */
  async add(submissions: Submission[], course: AnyExerciseData[], wanted = course): Promise<void> {
    const fresh = submissions.filter((one) => course.length > 0 && !this.added.has(one) && this.added.add(one));
    const steps = course.flatMap((data) => ('files' in data && data.courseVersions ? data : []));
    this.counts.unread += fresh.length;
    this.publish();
    for (const submission of fresh) {
      await this.breathe();
      if (this.isClosed) return;
      const jobs = wanted.flatMap((data) => {
        const answer = answerIn(submission.work, data);
        const job = { submission, data, answer, key: keyOf(answer) };
        if (!answer.isTouched) this.record(job, { status: 'untouched' });
        else if ('files' in data && isReadyMade(data, answer.files ?? {}, steps))
          this.record(job, { status: 'ready-made' });
        else return this.takeOn(job);
        return [];
      });
      this.counts.unread--;
      if (jobs.length > 0) this.queue.push({ jobs });
      const mostLanes = Math.min(MOST_LANES, Math.max(2, navigator.hardwareConcurrency - 1));
      if (jobs.length > 0 && this.lanes < mostLanes) void this.runLane();
    }
  }

  /** The answer that the teacher is looking at is explained before the others. */
  hurry(submission: Submission, id: string): void {
    const at = this.toExplain.findIndex(([job]) => job.submission === submission && job.data.id === id);
    if (at > 0) this.toExplain.unshift(...this.toExplain.splice(at, 1));
  }

  /** Nothing more is marked or saved. */
  close(): void {
    this.isClosed = true;
  }

  private async breathe(): Promise<void> {
    if (Date.now() - this.breathedAt < BREATHE_MS) return;
    // Not a timer, which a tab in the background runs only once a second.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    this.breathedAt = Date.now();
  }

  private takeOn(job: Job): Job[] {
    const known = this.memory.get(job.data, job.key);
    this.counts.total++;
    if (known) this.finish(job, known);
    else this.record(job, WAITING);
    return known ? [] : [job];
  }

  private async runLane(): Promise<void> {
    this.lanes++;
    const [marker, investigator] = [new Marker(), new Sandbox('investigator')];
    while (!this.isClosed && this.queue.length + this.toExplain.length > 0) {
      const next = this.queue.shift();
      await (next ? this.markHandIn(next, marker) : this.explainNext(investigator));
    }
    marker.close();
    investigator.close();
    this.lanes--;
  }

  /** Slow checks wait until the rest of the table is filled. */
  private async markHandIn({ jobs, isSlow }: Batch, marker: Marker): Promise<void> {
    const later: Job[] = [];
    const run = async ({ data, answer, key }: Job, program: string): Promise<Mark> => {
      const [began, { isWarm }] = [Date.now(), marker];
      const result = await marker.mark(data, answer);
      if (result.status === 'passed') {
        if (isWarm && Date.now() - began > SLOW_MS) this.slow.add(data.id);
        this.memory.keep(data, program, result);
      }
      this.memory.keep(data, key, result);
      this.counts.run++;
      return result;
    };
    for (const job of jobs) {
      await this.breathe();
      if (this.isClosed) return;
      const [key, program] = [`${job.data.id} ${job.key}`, programKeyOf(job.data, job.answer)];
      // A failure names lines, so only a pass holds for the same program in another layout.
      const known = this.memory.get(job.data, program) ?? this.marking.get(key);
      if (!known && !isSlow && (this.slow.has(job.data.id) || isAquarium(job.data))) later.push(job);
      else {
        if (!known) this.marking.set(key, run(job, program));
        this.finish(job, await (known ?? (this.marking.get(key) as Promise<Mark>)));
      }
    }
    if (later.length > 0) this.queue.push({ jobs: later, isSlow: true });
  }

  private finish(job: Job, result: Mark): void {
    // Work that was done for an earlier exercise is no failed attempt at this one. Endless code is always reported.
    const isBlameless = job.answer.isTouched === 'maybe' && ['failed', 'error'].includes(result.status);
    this.record(job, isBlameless ? { status: 'untouched' } : result);
    this.counts.done++;
    if (result.status === 'passed') this.memory.keep(job.data, job.key, result);
    if (!result.inquiry) return;
    if (isBlameless) this.memory.keep(job.data, job.key, { status: result.status });
    else {
      this.toExplain.push([job, result]);
      this.counts.unexplained++;
    }
  }

  private async explainNext(investigator: Sandbox): Promise<void> {
    const [job, marked] = this.toExplain.shift() as [Job, Mark];
    const explaining = this.explaining.get(marked) ?? withFinding(marked, expertsWith(investigator));
    this.explaining.set(marked, explaining);
    const result = await explaining;
    this.memory.keep(job.data, job.key, result);
    this.record(job, result);
    this.counts.unexplained--;
  }

  private rowOf(submission: Submission): Signal<Map<string, Mark>> {
    const row = this.rows.get(submission) ?? signal(new Map<string, Mark>());
    this.rows.set(submission, row);
    return row;
  }

  private record({ submission, data }: Job, result: Mark): void {
    this.news.set(submission, (this.news.get(submission) ?? new Map()).set(data.id, result));
    this.redraw ??= setTimeout(() => this.publish(), Math.max(REDRAW_MS, this.added.size * REDRAW_MS_A_ROW));
  }

  private publish(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    const { unread, done, total, unexplained } = this.counts;
    if (
      !this.isClosed &&
      (unread + total - done + unexplained === 0 ||
        Date.now() - this.savedAt > Math.max(SAVE_MS, this.added.size * SAVE_MS_A_ROW))
    ) {
      this.memory.save();
      this.savedAt = Date.now();
    }
    batch(() => {
      for (const [submission, marks] of this.news) {
        const row = this.rowOf(submission);
        row.value = new Map([...row.peek(), ...marks]);
      }
      this.news.clear();
      this.progress.value = { ...this.counts };
    });
  }
}
