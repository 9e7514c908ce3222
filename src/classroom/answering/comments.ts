import { batch, computed, type ReadonlySignal } from '@preact/signals';
import type { KeptVersion, SavedWork } from '../../work/saved-work.ts';
import { COMMENTS, commentSlot, type KeptComment, levelPrefix, levelSlot, newId } from '../kept/slots.ts';
import { allOf, type Student } from '../roster.ts';

export interface Comment extends KeptComment {
  id: string;
}

/** All that the teacher has written to a class: comments, and levels in the final project's rubric. */
export class Comments {
  private readonly store: SavedWork;
  private readonly byHandIn: ReadonlySignal<Map<string, Comment[]>>;

  constructor(store: SavedWork) {
    this.store = store;
    this.byHandIn = computed(() => {
      const found = new Map<string, Comment[]>();
      for (const id of store.keys(COMMENTS).map((key) => key.slice(COMMENTS.length))) {
        const kept = store.get(commentSlot(id));
        if (kept) found.set(kept.handIn, [...(found.get(kept.handIn) ?? []), { ...kept, id }]);
      }
      return found;
    });
  }

  /** On any of the student's hand-ins, so a newer one loses none. Those that are still empty are among them. */
  on(student: Student, exercise?: string): Comment[] {
    return allOf(student)
      .flatMap(({ id }) => this.byHandIn.value.get(id) ?? [])
      .filter((one) => exercise === undefined || one.exercise === exercise)
      .sort((a, b) => a.begunAt - b.begunAt);
  }

  written(student: Student, exercise?: string): Comment[] {
    return this.on(student, exercise).filter(({ text }) => text.trim());
  }

  add(student: Student, comment: Omit<KeptComment, 'handIn' | 'begunAt'>, id = newId()): string {
    this.store.set(commentSlot(id), { ...comment, handIn: student.newest.id, begunAt: Date.now() });
    return id;
  }

  edit({ id, ...comment }: Comment, text: string): void {
    this.store.set(commentSlot(id), { ...comment, text });
  }

  /** What the same comment said in another tab, or in a class file. */
  versionsOf({ id }: Comment): KeptVersion<KeptComment>[] {
    return this.store.versions(commentSlot(id));
  }

  restore({ id }: Comment, version: KeptVersion<KeptComment>): void {
    this.store.restore(commentSlot(id), version);
  }

  remove(comment: Comment): void {
    batch(() => {
      for (const version of this.versionsOf(comment)) this.store.discard(version);
      this.store.set(commentSlot(comment.id), null);
    });
  }

  /** The level on the newest hand-in that has one. */
  levelOf(student: Student, criterion: string): string | undefined {
    return allOf(student)
      .map(({ id }) => this.store.get(levelSlot(id, criterion)))
      .find(Boolean);
  }

  levelsOf(student: Student, criteria: string[]): Record<string, string> {
    return Object.fromEntries(
      criteria.flatMap((id) => [this.levelOf(student, id) ?? []].flat().map((level) => [id, level])),
    );
  }

  setLevel(student: Student, criterion: string, level: string | null): void {
    for (const { id } of level ? [student.newest] : allOf(student)) this.store.set(levelSlot(id, criterion), level);
  }

  forget(student: Student): void {
    for (const comment of this.on(student)) this.remove(comment);
    for (const { id } of allOf(student))
      for (const key of this.store.keys(levelPrefix(id))) this.store.set({ ...levelSlot(id, ''), key }, null);
  }
}
