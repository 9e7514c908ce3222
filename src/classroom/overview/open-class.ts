import { computed, effect, signal, untracked } from '@preact/signals';
import { workText } from '#text/hand-in.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { FINAL_PROJECT } from '../../work/comments/received.ts';
import type { ReportData } from '../../your-work/final-report/final-report.tsx';
import { fetchCourse } from '../../your-work/report.tsx';
import type { Comments } from '../answering/comments.ts';
import type { KeptClass } from '../kept/kept-class.ts';
import type { Student } from '../roster.ts';
import { Gradebook } from './gradebook.ts';

/** One student's answer to one exercise, or their final project. */
export interface Cell {
  name: string;
  id: string;
}

/** A move in the table: to another student's answer, or to another exercise of this student's. */
export type Move = [students: number, exercises: number];

/** A class while the overview shows it: its marks, and what the teacher is looking at. */
export class OpenClass {
  readonly kept: KeptClass;
  readonly comments: Comments;
  readonly gradebook: Gradebook;
  readonly report: ReportData;
  /** The rows of the final project's rubric. */
  readonly criteria: string[];
  readonly course = signal<AnyExerciseData[]>([]);
  /** 0 for all. */
  readonly onlyModule = signal(0);
  readonly cell = signal<Cell | undefined>(undefined);
  readonly studentName = signal<string | undefined>(undefined);
  readonly modules = computed(() => this.outline.filter(({ number }) => [0, number].includes(this.onlyModule.value)));
  /** Of all the modules, only those that someone has begun get columns. As text, so that the rows redraw only if it changes. */
  private readonly begun = computed(() =>
    this.modules.value
      .filter(
        ({ exercises }) =>
          this.onlyModule.value > 0 ||
          exercises.some(({ id }) => this.students.some(({ newest }) => this.gradebook.hasBegun(newest, id))),
      )
      .map(({ number }) => number)
      .join(),
  );
  readonly exercises = computed(() =>
    this.outline
      .filter(({ number }) => this.begun.value.split(',').includes(`${number}`))
      .flatMap((one) => one.exercises),
  );
  readonly outline: ModuleOutline[];
  private readonly stopMarking: () => void;

  constructor(kept: KeptClass, outline: ModuleOutline[], report: ReportData) {
    this.kept = kept;
    this.comments = kept.comments;
    this.gradebook = new Gradebook(kept.store);
    this.outline = outline;
    this.report = report;
    this.criteria = Object.keys(report.project.rubric);
    this.stopMarking = effect(() => {
      const newest = this.students.map((student) => student.newest);
      if (newest.length > 0) untracked(() => void this.mark(newest));
    });
  }

  get students(): Student[] {
    return this.kept.roster.students.value;
  }

  get showsRubric(): boolean {
    return [0, this.report.module.number].includes(this.onlyModule.value);
  }

  named(name: string | undefined): Student | undefined {
    return this.students.find((student) => student.name === name);
  }

  /** Without a cell, closes the one that is open. */
  show(cell?: Cell): void {
    const student = this.named(cell?.name);
    if (cell && student) this.gradebook.hurry(student.newest, cell.id);
    this.cell.value = cell;
  }

  /** The nearest cell that way with something in it. */
  cellAt([down, across]: Move): Cell | undefined {
    const ids = [...this.exercises.value.map(({ id }) => id), ...(this.showsRubric ? [FINAL_PROJECT] : [])];
    const row = this.students.findIndex(({ name }) => name === this.cell.value?.name);
    const column = ids.indexOf(this.cell.value?.id ?? '');
    for (let steps = 1; ; steps++) {
      const [student, id] = [this.students[row + down * steps], ids[column + across * steps]];
      if (!student || !id) return undefined;
      if (this.canOpen(student, id)) return { name: student.name, id };
    }
  }

  /** A comment can be reached though the answer is gone from a newer hand-in. */
  canOpen(student: Student, id: string): boolean {
    return (
      id === FINAL_PROJECT ||
      this.gradebook.hasBegun(student.newest, id) ||
      this.comments.written(student, id).length > 0
    );
  }

  async mark(submissions: Student['older']): Promise<void> {
    const fetched = await fetchCourse(this.outline).catch(() => this.kept.roster.refuse('', workText.cannotLoad));
    if (fetched && this.course.value.length === 0) this.course.value = [...fetched.values()];
    await this.gradebook.add(submissions, this.course.value);
  }

  close(): void {
    this.stopMarking();
    this.gradebook.close();
  }
}
