import * as z from 'zod/mini';
import { linePlaceSchema } from '../../work/comments/line-place.ts';
import { idSchema } from '../../work/comments/received.ts';
import type { Slot } from '../../work/saved-work.ts';
import { recordsSchema, timeSchema } from '../../work/stored-file.ts';

// The keys and shapes of a kept class, in the browser and in its file. They are a stored format: add to them, and never change one.

const handIn = z.object({
  /** The name in it, or else the one in its path. */
  name: z.string(),
  /** What its path says of its sender. */
  sender: z.object({ name: z.string(), id: z.optional(z.string()), folder: z.optional(z.string()) }),
  savedAt: timeSchema,
  work: recordsSchema,
});

const comment = z.object({
  /** It belongs to whoever this hand-in belongs to, so it follows when rows are merged or split. */
  handIn: idSchema,
  exercise: idSchema,
  text: z.string(),
  place: z.optional(linePlaceSchema),
  /** The mistake that the answer had, to offer the comment to others who make it. */
  mistake: z.optional(z.string()),
  begunAt: timeSchema,
});

export type KeptHandIn = z.infer<typeof handIn>;
export type KeptComment = z.infer<typeof comment>;

export const HAND_INS = 'hand-in/';
export const COMMENTS = 'comment/';
export const MARKS = 'marks/';

export const classNameSlot: Slot<string> = { key: 'name', schema: z.string() };

/** The students' names as the teacher typed or pasted them, one on each line. */
export const listSlot: Slot<string> = { key: 'list', schema: z.string() };

export const handInSlot = (id: string): Slot<KeptHandIn> => ({ key: HAND_INS + id, schema: handIn });

/** The name of the row that a hand-in stands in. */
export const rowSlot = (handInId: string): Slot<string> => ({ key: `row/${handInId}`, schema: z.string() });

export const commentSlot = (id: string): Slot<KeptComment> => ({
  key: COMMENTS + id,
  schema: comment,
  isPrecious: true,
});

export const levelPrefix = (handInId: string): string => `level/${handInId}/`;

/** The teacher's pick in one row of the final project's rubric. */
export const levelSlot = (handInId: string, criterion: string): Slot<string> => ({
  key: levelPrefix(handInId) + criterion,
  schema: z.string(),
});

/** Whether a value has the shape that its key calls for. A key from a later release may hold anything. */
export function isWellFormed(key: string, value: unknown): boolean {
  const slots = [
    classNameSlot,
    listSlot,
    handInSlot(''),
    rowSlot(''),
    commentSlot(''),
    { ...levelSlot('', ''), key: 'level/' },
  ];
  const slot = slots.find((one) => (one.key.endsWith('/') ? key.startsWith(one.key) : key === one.key));
  return slot?.schema.safeParse(value).success ?? true;
}

export const newId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 10);
