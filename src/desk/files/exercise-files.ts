import { batch, computed, type ReadonlySignal } from '@preact/signals';
import type { SourceFiles } from '../../runner/program.ts';
import type { KeptVersion, SavedWork, Slot } from '../../work/saved-work.ts';
import { borrowingSlot, fileSlot, type SavedFile } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import type { StartFile } from '../exercise-data.ts';
import { isStarter, printOf } from './starters.ts';

/** A file as it stands now. */
export interface ExerciseFile extends Pick<StartFile, 'name' | 'text' | 'isLocked' | 'borrowedFrom'> {
  /** Where it is saved. A borrowed file of the student's own is saved under the exercise that it came from. */
  slot: Slot<SavedFile>;
  starter: string;
  starterPrint: string;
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
    this.list = computed(() => starts.map((start) => fileNow(id, start)));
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
      work.set(file.slot, { text, starter: work.get(file.slot)?.starter ?? file.starterPrint });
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

  declineNewStarter({ slot, text, starterPrint }: ExerciseFile): void {
    work.set(slot, { text, starter: starterPrint });
  }
}

/** A borrowed file of the student's own is whatever the earlier exercise is using, which may be borrowed in its turn. */
export function fileNow(owner: string, start: StartFile, saved: SavedWork = work): ExerciseFile {
  const { name, borrowedFrom, isLocked } = start;
  if (borrowedFrom) {
    const own = fileNow(borrowedFrom.id, borrowedFrom.file, saved);
    const choice = saved.get(borrowingSlot(owner, name)) ?? (own.text === own.starter ? 'ready-made' : 'own');
    if (choice === 'own') return { ...own, borrowedFrom, isBorrowedOwn: true };
  }
  const slot = fileSlot(owner, name);
  const edited = isLocked ? undefined : saved.get(slot);
  return {
    ...start,
    slot,
    text: edited && !isStarter(start, edited.text) ? edited.text : start.text,
    starter: start.text,
    starterPrint: printOf(start),
    isBorrowedOwn: false,
    hasNewerStarter: edited !== undefined && edited.starter !== printOf(start),
    versions: saved.versions(slot),
  };
}
