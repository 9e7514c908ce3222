import { computed, signal } from '@preact/signals';
import { type Answer, answerIn } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { expertsWith } from '../../desk/results/experts.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import type { Student } from '../roster.ts';
import { type Mark, mark, type Reason, withFinding } from './marking.ts';

interface Job {
  student: Student;
  data: AnyExerciseData;
  answer: Answer;
}

export interface Mistake {
  exercise: string;
  /** The verdict, if all of them got the same one, and the slip that was found. */
  reasons: Reason[];
  names: string[];
}

/** With two or more, an answer that never ends holds up only its own lane. */
const MOST_LANES = 4;

/** Students × exercises, filled in as the checks are run. */
export class Gradebook {
  readonly marks = signal(new Map<Student, Map<string, Mark>>());
  readonly progress = signal({ done: 0, total: 0 });
  /** How many marks still wait for their cause. Those are looked for last, so that the table fills first. */
  readonly unexplained = signal(0);
  /** The commonest first. */
  readonly mistakes = computed(() => {
    const found = new Map<string, Mistake>();
    for (const [{ name }, marks] of this.marks.value) {
      for (const [exercise, { reason, finding }] of marks) {
        if (!reason) continue;
        const key = `${exercise} ${(finding ?? reason).key}`;
        const told = finding ? [reason, finding] : [reason];
        const { reasons = told, names = [] } = found.get(key) ?? {};
        const shared = reasons.filter((one) => told.some((other) => other.key === one.key));
        found.set(key, { exercise, reasons: shared, names: [...names, name] });
      }
    }
    return [...found.values()].sort((a, b) => b.names.length - a.names.length);
  });
  private readonly queue: Job[] = [];
  /** Students who work in pairs hand in the same answers. */
  private readonly marked = new Map<string, Promise<Mark>>();
  private readonly toExplain: [Job, Mark][] = [];
  private readonly explained = new Map<Mark, Promise<Mark>>();
  private lanes = 0;

  add(students: Student[], course: Iterable<AnyExerciseData>): void {
    const jobs = [...course].flatMap((data) =>
      students.map((student) => ({ student, data, answer: answerIn(student.work, data) })),
    );
    const touched = jobs.filter(({ answer }) => answer.isTouched);
    for (const job of jobs) this.record(job, { status: job.answer.isTouched ? 'waiting' : 'untouched' });
    this.marks.value = new Map(this.marks.value);
    this.queue.push(...touched);
    this.progress.value = { ...this.progress.value, total: this.progress.value.total + touched.length };
    while (this.lanes < Math.min(MOST_LANES, Math.max(2, navigator.hardwareConcurrency - 1))) void this.runLane();
  }

  private async runLane(): Promise<void> {
    this.lanes++;
    const [sandbox, investigator] = [new Sandbox(), new Sandbox('investigator')];
    await Promise.resolve();
    while (this.queue.length + this.toExplain.length > 0) {
      const job = this.queue.shift();
      await (job ? this.mark(job, sandbox) : this.explainNext(investigator));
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
    this.marks.value = new Map(this.marks.value);
    this.unexplained.value--;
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
      this.unexplained.value++;
    }
    this.marks.value = new Map(this.marks.value);
    this.progress.value = { ...this.progress.value, done: this.progress.value.done + 1 };
  }

  private record({ student, data }: Job, result: Mark): void {
    const marks = this.marks.peek();
    marks.set(student, (marks.get(student) ?? new Map()).set(data.id, result));
  }
}
