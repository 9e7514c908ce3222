import { batch, computed } from '@preact/signals';
import { keptClassText } from '#text/kept-class.ts';
import { mergeWork } from '../../work/merge.ts';
import { SavedWork, type WorkRecord } from '../../work/saved-work.ts';
import { Comments } from '../answering/comments.ts';
import { Roster, type Student } from '../roster.ts';
import { COMMENTS, classNameSlot, HAND_INS, MARKS } from './slots.ts';

/** One class, in a database of its own. */
export class KeptClass {
  readonly id: string;
  readonly store: SavedWork;
  readonly roster: Roster;
  readonly comments: Comments;
  readonly isInUse = computed(() => this.store.keys('').some((key) => !key.startsWith(MARKS)));

  constructor(id: string, home: string) {
    this.id = id;
    this.store = new SavedWork(`class-${id}:${home}`, undefined, [HAND_INS, MARKS]);
    this.roster = new Roster(this.store);
    this.comments = new Comments(this.store);
  }

  get name(): string {
    return this.store.get(classNameSlot)?.trim() || keptClassText.unnamed;
  }

  /** Adds what a class file holds. Of two versions of a comment the newer is used, and the other is kept. */
  take(records: WorkRecord[]): void {
    mergeWork(this.store, records, (key) => key.startsWith(COMMENTS));
  }

  remove(student: Student): void {
    batch(() => {
      this.comments.forget(student);
      this.roster.remove(student);
    });
  }
}
