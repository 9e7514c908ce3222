import { batch, computed, type ReadonlySignal } from '@preact/signals';
import type { SourceFiles } from '../../runner/program.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import type { KeptVersion, Slot } from '../../work/saved-work.ts';
import { borrowingSlot, fileSlot, type SavedFile } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import type { StartFile } from './exercise-data.ts';

/** A file as it stands now. */
export interface ExerciseFile extends Pick<StartFile, 'name' | 'text' | 'isLocked' | 'borrowedFrom'> {
  /** Where it is saved. A borrowed file of the student's own is saved under the exercise that it came from. */
  slot: Slot<SavedFile>;
  starter: string;
  isBorrowedOwn: boolean;
  hasNewerStarter: boolean;
  versions: KeptVersion<SavedFile>[];
}

/** The files of one exercise: its starters, under whatever the student has saved. */
export class ExerciseFiles {
  readonly list: ReadonlySignal<ExerciseFile[]>;
  readonly sources: ReadonlySignal<SourceFiles>;
  private readonly id: string;

  constructor(id: string, starts: StartFile[]) {
    this.id = id;
    this.list = computed(() => starts.map((start) => this.current(start)));
    this.sources = computed(() => Object.fromEntries(this.list.value.map(({ name, text }) => [name, text])));
  }

  /** The files that Reset would change. Work from an earlier exercise is not this one's to reset. */
  get changed(): ExerciseFile[] {
    return this.list.value.filter(({ text, starter, isBorrowedOwn }) => text !== starter && !isBorrowedOwn);
  }

  edit(name: string, text: string): void {
    const file = this.list.value.find((candidate) => candidate.name === name);
    if (!file || file.isLocked) return;
    batch(() => {
      // Settles which version is in use, or work in the earlier exercise could later swap it out of sight.
      if (file.borrowedFrom && !work.get(borrowingSlot(this.id, name))) this.borrow(name, file.isBorrowedOwn);
      work.set(file.slot, { text, starter: work.get(file.slot)?.starter ?? fingerprint(file.starter) });
    });
  }

  borrow(name: string, isOwn: boolean): void {
    work.set(borrowingSlot(this.id, name), isOwn ? 'own' : 'ready-made');
  }

  /** Sets the student's text aside and shows the starter. Returns the way back. */
  reset(files: ExerciseFile[]): () => void {
    batch(() => {
      for (const { slot } of files) work.replace(slot, null);
    });
    return () => {
      for (const { slot, text } of files) {
        const version = work.versions(slot).find(({ value }) => value.text === text);
        if (version) work.restore(slot, version);
      }
    };
  }

  declineNewStarter({ slot, text, starter }: ExerciseFile): void {
    work.set(slot, { text, starter: fingerprint(starter) });
  }

  private current(start: StartFile): ExerciseFile {
    const { name, borrowedFrom: lender, isLocked } = start;
    const hasWrittenOwn = lender && (work.get(fileSlot(lender.id, name))?.text ?? lender.text) !== lender.text;
    const choice = work.get(borrowingSlot(this.id, name)) ?? (hasWrittenOwn ? 'own' : 'ready-made');
    const home = lender && choice === 'own' ? lender : { id: this.id, text: start.text };
    const slot = fileSlot(home.id, name);
    const saved = isLocked ? undefined : work.get(slot);
    return {
      ...start,
      slot,
      text: saved?.text ?? home.text,
      starter: home.text,
      isBorrowedOwn: home === lender,
      hasNewerStarter: saved !== undefined && saved.starter !== fingerprint(home.text),
      versions: work.versions(slot),
    };
  }
}
