import { signal } from '@preact/signals';
import { fingerprint } from '../work/fingerprint.ts';
import { SavedWork } from '../work/saved-work.ts';
import type { DroppedFile } from '../your-work/dropped-files.ts';
import { senderOf } from './intake/sender.ts';
import { type Found, unpack } from './intake/unpack.ts';

/** One hand-in. */
export interface Submission {
  /** The name in it, or else the one in its path. */
  name: string;
  /** The sender's number in the school's system, if the path had one. */
  senderId: string | undefined;
  savedAt: number;
  work: SavedWork;
  contents: string;
}

export interface Student {
  /** Two students never have the same. */
  name: string;
  /** The hand-in that counts. */
  newest: Submission;
  older: Submission[];
}

const MOST_NAME_LENGTH = 80;
/** Danish order puts Æ, Ø and Å last. */
const byName = new Intl.Collator('da', { numeric: true });

const plain = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, ' ');
export const allOf = ({ newest, older }: Student): Submission[] => [newest, ...older];

/** The school's system knows best. Without it, the same name is the same student. */
function isSameSender(a: Submission, b: Submission): boolean {
  return a.senderId && b.senderId ? a.senderId === b.senderId : plain(a.name) === plain(b.name);
}

/** The hand-ins that a teacher has dropped in. They live in this tab only. */
export class Roster {
  readonly students = signal<Student[]>([]);
  readonly unreadable = signal<Extract<Found, { why: string }>[]>([]);

  /** A file that cannot be read is noted, and the rest carry on. */
  async add(files: DroppedFile[]): Promise<void> {
    for (const { file, path } of files) {
      for (const found of await unpack(file, path)) {
        if ('why' in found) this.note(found);
        else this.take(found);
      }
    }
  }

  refuse(path: string, why: string): void {
    this.note({ path, why, isOtherKind: false });
  }

  remove(student: Student): void {
    this.students.value = this.students.value.filter((other) => other !== student);
  }

  /** Makes one row of two. It keeps the name of `student`. */
  merge(student: Student, other: Student): void {
    this.remove(other);
    this.put(student, [...allOf(student), ...allOf(other)]);
  }

  /** Gives one of a student's hand-ins a row of its own. */
  split(student: Student, submission: Submission): void {
    this.put(
      student,
      allOf(student).filter((one) => one !== submission),
    );
    this.put(undefined, [submission]);
  }

  private note(found: Extract<Found, { why: string }>): void {
    this.unreadable.value = [...this.unreadable.value.filter(({ path }) => path !== found.path), found];
  }

  private take({ path, handIn }: Extract<Found, { handIn: unknown }>): void {
    const sender = senderOf(path);
    const submission: Submission = {
      name: (handIn.name.trim() || sender.name).slice(0, MOST_NAME_LENGTH),
      senderId: sender.id,
      savedAt: handIn.savedAt,
      work: SavedWork.of(handIn.work),
      contents: fingerprint(handIn.work),
    };
    const student = this.students.value.find((one) => allOf(one).some((other) => isSameSender(other, submission)));
    const known = student ? allOf(student) : [];
    if (!known.some(({ contents }) => contents === submission.contents)) this.put(student, [...known, submission]);
  }

  private put(old: Student | undefined, submissions: Submission[]): void {
    const [newest, ...older] = submissions.toSorted((a, b) => b.savedAt - a.savedAt);
    if (!newest) return;
    const others = this.students.value.filter((other) => other !== old);
    let name = old?.name ?? newest.name;
    for (let number = 2; others.some((other) => other.name === name); number++) name = `${newest.name} (${number})`;
    this.students.value = [...others, { name, newest, older }].sort((a, b) => byName.compare(a.name, b.name));
  }
}
