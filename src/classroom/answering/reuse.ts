import { batch } from '@preact/signals';
import { answerIn } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { placeIn } from '../../work/comments/line-place.ts';
import { readdress } from '../names.ts';
import { mistakeIn, placeOf } from '../overview/marking.ts';
import type { OpenClass } from '../overview/open-class.ts';
import type { Student } from '../roster.ts';
import type { Comment } from './comments.ts';

/** A comment, and the student whom it was written to. */
export interface Written {
  comment: Comment;
  to: Student;
}

/** One comment for everyone who has made the same mistake in an exercise. */
export class Reuse {
  private readonly open: OpenClass;
  private readonly data: AnyExerciseData;

  constructor(open: OpenClass, data: AnyExerciseData) {
    this.open = open;
    this.data = data;
  }

  mistakeOf({ newest }: Student): string | undefined {
    return mistakeIn(this.open.gradebook.markOf(newest, this.data.id));
  }

  /** The others who have the mistake that this student has now. */
  alike(student: Student): Student[] {
    const mistake = this.mistakeOf(student);
    return mistake
      ? this.open.students.filter((one) => one.name !== student.name && this.mistakeOf(one) === mistake)
      : [];
  }

  lacks(student: Student, { comment, to }: Written): boolean {
    const text = readdress(comment.text, to, student);
    return !this.open.comments.on(student, this.data.id).some((one) => one.text === text);
  }

  /** What the teacher has written to others about this student's mistake, and not yet to this one. */
  offersFor(student: Student): Written[] {
    const mistake = this.mistakeOf(student);
    const earlier = this.open.students
      .filter(({ name }) => name !== student.name)
      .flatMap((to) => this.open.comments.written(to, this.data.id).map((comment) => ({ comment, to })))
      .filter((one) => mistake && one.comment.mistake === mistake && this.lacks(student, one));
    return [...new Map(earlier.map((one) => [readdress(one.comment.text, one.to, student), one])).values()];
  }

  /** A comment on a line goes to the line where each student has the mistake, or else to their answer as a whole. */
  give({ comment, to }: Written, students: Student[]): void {
    batch(() => {
      for (const student of students) {
        const found = comment.place && placeOf(this.open.gradebook.markOf(student.newest, this.data.id));
        const source = found && answerIn(student.newest.work, this.data).files?.[found.file];
        this.open.comments.add(student, {
          exercise: this.data.id,
          text: readdress(comment.text, to, student),
          mistake: this.mistakeOf(student),
          place: found && source ? placeIn(found.file, source, found.line) : undefined,
        });
      }
    });
  }
}
