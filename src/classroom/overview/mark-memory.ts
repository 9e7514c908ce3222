import * as z from 'zod/mini';
import type { Answer } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import type { SavedWork, Slot } from '../../work/saved-work.ts';
import { MARKS } from '../kept/slots.ts';
import { isFinal, type Mark } from './marking.ts';

interface Remembered {
  /** The checks and the release that gave them. */
  by: string;
  marks: Record<string, Mark>;
}

// Only this page writes them, and another release ignores them, so they are no format and need no schema.
const slotOf = (id: string): Slot<Remembered> => ({ key: MARKS + id, schema: z.custom<Remembered>() });

export const keyOf = ({ files, sliders, order, diagram, isTouched }: Answer): string =>
  fingerprint([files, sliders, order, diagram, isTouched]);

/** The marks that a class has been given, so that an answer that has not changed is not marked again. */
export class MarkMemory {
  private readonly store: SavedWork;
  private readonly known = new Map<string, Remembered>();
  private readonly unsaved = new Set<string>();

  constructor(store: SavedWork) {
    this.store = store;
  }

  get(data: AnyExerciseData, key: string): Mark | undefined {
    return this.of(data).marks[key];
  }

  keep(data: AnyExerciseData, key: string, mark: Mark): void {
    if (!isFinal(mark) || this.get(data, key) === mark) return;
    this.of(data).marks[key] = mark;
    this.unsaved.add(data.id);
  }

  save(): void {
    for (const id of this.unsaved) this.store.set(slotOf(id), structuredClone(this.known.get(id)) ?? null);
    this.unsaved.clear();
  }

  private of(data: AnyExerciseData): Remembered {
    let remembered = this.known.get(data.id);
    if (!remembered) {
      // This script's address changes with any of the code that it marks with.
      const by = fingerprint([data, import.meta.url]);
      const stored = this.store.get(slotOf(data.id));
      remembered = { by, marks: stored?.by === by ? { ...stored.marks } : {} };
      this.known.set(data.id, remembered);
    }
    return remembered;
  }
}
