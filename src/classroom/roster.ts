import { signal } from '@preact/signals';
import { fingerprint } from '../work/fingerprint.ts';
import { HandInError, readHandInFile } from '../work/hand-in.ts';
import { SavedWork } from '../work/saved-work.ts';

export interface Student {
  /** The name in the hand-in, or else that of its file. Two students never have the same. */
  name: string;
  savedAt: number;
  work: SavedWork;
}

/** The hand-ins that a teacher has dropped in. They live in this tab only. */
export class Roster {
  readonly students = signal<Student[]>([]);
  readonly unreadable = signal<{ name: string; why: string }[]>([]);
  private readonly known = new Set<string>();

  /** Returns the students that are new. A file that cannot be read is noted, and the rest carry on. */
  async add(files: File[]): Promise<Student[]> {
    const added: Student[] = [];
    for (const file of files) {
      try {
        const handIn = await readHandInFile(file);
        const contents = fingerprint([handIn.name, handIn.work]);
        if (this.known.has(contents) && handIn.name) continue;
        this.known.add(contents);
        const name = this.unique(handIn.name.trim().slice(0, 80) || file.name);
        const student = { name, savedAt: handIn.savedAt, work: SavedWork.of(handIn.work) };
        added.push(student);
        this.students.value = [...this.students.value, student].sort((a, b) =>
          a.name.localeCompare(b.name, undefined, { numeric: true }),
        );
      } catch (error) {
        if (!(error instanceof HandInError)) throw error;
        this.refuse(file.name, error.message);
      }
    }
    return added;
  }

  refuse(name: string, why: string): void {
    this.unreadable.value = [...this.unreadable.value, { name, why }];
  }

  private unique(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.students.value.some((student) => student.name === name); number++)
      name = `${wanted} (${number})`;
    return name;
  }
}
