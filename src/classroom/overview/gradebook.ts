import { signal } from '@preact/signals';
import { type Answer, answerIn } from '../../desk/exercise/answers.ts';
import { isReadyMade } from '../../desk/exercise/ready-made.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { expertsWith } from '../../desk/results/experts.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import type { Submission } from '../roster.ts';
import { type Mark, mark, withFinding } from './marking.ts';

interface Job {
  submission: Submission;
  data: AnyExerciseData;
  answer: Answer;
}

/** With two or more, an answer that never ends holds up only its own lane. */
const MOST_LANES = 4;
/** A large table takes longer to draw than an answer takes to check. */
const REDRAW_MS = 250;

/** Hand-ins × exercises, filled in as the checks are run. */
export class Gradebook {
  /** How many answers have been checked, and how many failed ones still wait for their cause. Those come last. */
  readonly progress = signal({ done: 0, total: 0, unexplained: 0 });
  private readonly marks = new Map<Submission, Map<string, Mark>>();
  private readonly counts = { done: 0, total: 0, unexplained: 0 };
  private readonly queue: Job[] = [];
  /** Pairs hand in the same answers, and a second hand-in has most of the first. */
  private readonly marked = new Map<string, Promise<Mark>>();
  private readonly toExplain: [Job, Mark][] = [];
  private readonly explained = new Map<Mark, Promise<Mark>>();
  private lanes = 0;
  private redraw: ReturnType<typeof setTimeout> | undefined;

  /** Whoever reads a mark is told when more have come. */
  markOf(submission: Submission, id: string): Mark {
    void this.progress.value;
    return this.marks.get(submission)?.get(id) ?? { status: 'waiting' };
  }

  /** Those that are here already are passed over. */
  add(submissions: Submission[], course: AnyExerciseData[]): void {
    const fresh = submissions.filter((submission) => !this.marks.has(submission));
    const steps = course.flatMap((data) => ('files' in data && data.courseVersions ? data : []));
    for (const data of course) {
      for (const submission of fresh) {
        const job = { submission, data, answer: answerIn(submission.work, data) };
        const { isTouched, files = {} } = job.answer;
        const status = !isTouched
          ? 'untouched'
          : 'files' in data && isReadyMade(data, files, steps)
            ? 'ready-made'
            : 'waiting';
        this.record(job, { status });
        if (status !== 'waiting') continue;
        this.queue.push(job);
        this.counts.total++;
      }
    }
    this.progress.value = { ...this.counts };
    while (this.lanes < Math.min(MOST_LANES, Math.max(2, navigator.hardwareConcurrency - 1))) void this.runLane();
  }

  private async runLane(): Promise<void> {
    this.lanes++;
    const [sandbox, investigator] = [new Sandbox(), new Sandbox('investigator')];
    await Promise.resolve();
    while (this.queue.length + this.toExplain.length > 0) {
      const job = this.queue.shift();
      await (job ? this.mark(job, sandbox) : this.explainNext(investigator));
      this.redraw ??= setTimeout(() => {
        this.redraw = undefined;
        this.progress.value = { ...this.counts };
      }, REDRAW_MS);
    }
    sandbox.close();
    investigator.close();
    this.lanes--;
  }

  private async explainNext(investigator: Sandbox): Promise<void> {
    const [job, marked] = this.toExplain.shift() as [Job, Mark];
    const explaining = this.explained.get(marked) ?? withFinding(marked, expertsWith(investigator));
    this.explained.set(marked, explaining);
    this.record(job, await explaining);
    this.counts.unexplained--;
  }

  private async mark(job: Job, sandbox: Sandbox): Promise<void> {
    const { data, answer } = job;
    const key = `${data.id} ${fingerprint([answer.files, answer.sliders, answer.order, answer.diagram])}`;
    const marking = this.marked.get(key) ?? mark(data, answer, sandbox);
    this.marked.set(key, marking);
    const result = await marking;
    // Work that was done for an earlier exercise is no failed attempt at this one. Endless code is always reported.
    const isBlameless = answer.isTouched === 'maybe' && ['failed', 'error'].includes(result.status);
    this.record(job, isBlameless ? { status: 'untouched' } : result);
    if (result.inquiry && !isBlameless) {
      this.toExplain.push([job, result]);
      this.counts.unexplained++;
    }
    this.counts.done++;
  }

  private record({ submission, data }: Job, result: Mark): void {
    this.marks.set(submission, (this.marks.get(submission) ?? new Map()).set(data.id, result));
  }
}
