import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { fingerprint } from '../work/fingerprint.ts';
import { SavedWork } from '../work/saved-work.ts';
import type { DroppedFile } from '../your-work/dropped-files.ts';
import { senderOf } from './intake/sender.ts';
import { type Found, unpack } from './intake/unpack.ts';
import { HAND_INS, handInSlot, type KeptHandIn, rowSlot } from './kept/slots.ts';

/** One hand-in. */
export interface Submission extends Omit<KeptHandIn, 'work'> {
  id: string;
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
function isSameSender(a: Submission, b: Omit<KeptHandIn, 'work'>): boolean {
  return a.sender.id && b.sender.id ? a.sender.id === b.sender.id : plain(a.name) === plain(b.name);
}

/** The hand-ins that a teacher has dropped in, a row for each student. */
export class Roster {
  readonly students: ReadonlySignal<Student[]>;
  readonly unreadable = signal<Extract<Found, { why: string }>[]>([]);
  private readonly store: SavedWork;
  /** A hand-in never changes, so it is read once. */
  private readonly read = new Map<string, Submission>();

  /** Without a store, they live in this tab only. */
  constructor(store = SavedWork.of([])) {
    this.store = store;
    // As text, so that a new key of another kind does not make new rows.
    const keys = computed(() => store.keys(HAND_INS).join('\n'));
    this.students = computed(() =>
      this.rowsOf(keys.value.split('\n').flatMap((key) => this.submission(key.slice(HAND_INS.length)) ?? [])),
    );
  }

  /** A file that cannot be read is noted, and the rest carry on. */
  async add(files: DroppedFile[]): Promise<void> {
    const found: Found[] = [];
    for (const { file, path } of files) found.push(...(await unpack(file, path)));
    batch(() => {
      for (const one of found) {
        if ('why' in one) this.note(one);
        else this.take(one);
      }
    });
  }

  refuse(path: string, why: string): void {
    this.note({ path, why, isOtherKind: false });
  }

  remove(student: Student): void {
    batch(() => {
      for (const { id } of allOf(student)) {
        this.store.set(handInSlot(id), null);
        this.store.set(rowSlot(id), null);
      }
    });
  }

  /** Makes one row of two. It keeps the name of `student`. */
  merge(student: Student, other: Student): void {
    batch(() => {
      for (const { id } of allOf(other)) this.store.set(rowSlot(id), student.name);
    });
  }

  /** Returns the name that the row gets. It is never another row's: that is for `merge`. */
  rename(student: Student, wanted: string): string {
    const tidy = wanted.trim().slice(0, MOST_NAME_LENGTH) || student.name;
    const name = tidy === student.name ? tidy : this.freeName(tidy);
    this.merge({ ...student, name }, student);
    return name;
  }

  /** Gives one of a student's hand-ins a row of its own. */
  split(submission: Submission): void {
    this.store.set(rowSlot(submission.id), this.freeName(submission.name));
  }

  private note(found: Extract<Found, { why: string }>): void {
    this.unreadable.value = [...this.unreadable.value.filter(({ path }) => path !== found.path), found];
  }

  private take({ path, handIn: { name: own, savedAt, work } }: Extract<Found, { handIn: unknown }>): void {
    const sender = senderOf(path);
    const handIn = { name: (own.trim() || sender.name).slice(0, MOST_NAME_LENGTH), sender, savedAt, work };
    const contents = fingerprint(work);
    const isTheirs = (other: Submission): boolean => isSameSender(other, handIn);
    const students = this.students.value.filter((one) => allOf(one).some(isTheirs));
    if (students.flatMap(allOf).some((other) => other.contents === contents)) return;
    const id = `${fingerprint(sender.id ?? plain(handIn.name))}-${contents}`;
    this.store.set(rowSlot(id), students[0]?.name ?? this.freeName(handIn.name));
    this.store.set(handInSlot(id), handIn);
  }

  private freeName(wanted: string): string {
    const taken = new Set(this.students.value.map(({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
    return name;
  }

  private submission(id: string): Submission | undefined {
    const kept = this.read.has(id) ? undefined : this.store.get(handInSlot(id));
    if (kept) this.read.set(id, { ...kept, id, work: SavedWork.of(kept.work), contents: fingerprint(kept.work) });
    return this.read.get(id);
  }

  private rowsOf(submissions: Submission[]): Student[] {
    const rows = new Map<string, Student>();
    for (const one of submissions.toSorted((a, b) => b.savedAt - a.savedAt)) {
      const name = this.store.get(rowSlot(one.id)) ?? one.name;
      const row = rows.get(name);
      if (row) row.older.push(one);
      else rows.set(name, { name, newest: one, older: [] });
    }
    return [...rows.values()].sort((a, b) => byName.compare(a.name, b.name));
  }
}
