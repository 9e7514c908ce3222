import type { SavedWork } from '../../work/saved-work.ts';
import { lineOrderSlot } from '../../work/slots.ts';
import type { OrderExerciseData } from '../exercise-data.ts';

/** The saved order. Lines that a later release adds go last, and those it removes are left out. */
export function savedOrder({ id, start }: OrderExerciseData, work: SavedWork): string[] {
  const saved = work.get(lineOrderSlot(id)) ?? [];
  return [...new Set([...saved.filter((key) => start.includes(key)), ...start])];
}
