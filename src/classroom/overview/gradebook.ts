import { computed, signal } from '@preact/signals';
import { type Answer, answerIn } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import type { Student } from '../roster.ts';
import { type Mark, mark } from './marking.ts';

interface Job {
  student: Student;
  data: AnyExerciseData;
  answer: Answer;
}

export interface Mistake {
  exercise: string;
  reason: NonNullable<Mark['reason']>;
  names: string[];
}

/** With two or more, an answer that never ends holds up only its own lane. */
const MOST_LANES = 4;

/** Students × exercises, filled in as the checks are run. */
export class Gradebook {
  readonly marks = signal(new Map<Student, Map<string, Mark>>());
  readonly progress = signal({ done: 0, total: 0 });
  /** The commonest first. */
  readonly mistakes = computed(() => {
    const found = new Map<string, Mistake>();
    for (const [{ name }, marks] of this.marks.value) {
      for (const [exercise, { reason }] of marks) {
        if (!reason) continue;
        const mistake = found.get(`${exercise} ${reason.key}`) ?? { exercise, reason, names: [] };
        found.set(`${exercise} ${reason.key}`, { ...mistake, names: [...mistake.names, name] });
      }
    }
    return [...found.values()].sort((a, b) => b.names.length - a.names.length);
  });
  private readonly queue: Job[] = [];
  /** Students who work in pairs hand in the same answers. */
  private readonly marked = new Map<string, Promise<Mark>>();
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
    const sandbox = new Sandbox();
    await Promise.resolve();
    for (let job = this.queue.shift(); job; job = this.queue.shift()) {
      const { data, answer } = job;
      const key = `${data.id} ${fingerprint([answer.files, answer.sliders, answer.order, answer.diagram])}`;
      const marking = this.marked.get(key) ?? mark(data, answer, sandbox);
      this.marked.set(key, marking);
      const result = await marking;
      // Work that was done for an earlier exercise is no failed attempt at this one. Endless code is always reported.
      const isBlameless = answer.isTouched === 'maybe' && ['failed', 'error'].includes(result.status);
      this.record(job, isBlameless ? { status: 'untouched' } : result);
      this.marks.value = new Map(this.marks.value);
      this.progress.value = { ...this.progress.value, done: this.progress.value.done + 1 };
    }
    sandbox.close();
    this.lanes--;
  }

  private record({ student, data }: Job, result: Mark): void {
    const marks = this.marks.peek();
    marks.set(student, (marks.get(student) ?? new Map()).set(data.id, result));
  }
}
