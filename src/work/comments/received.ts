import * as z from 'zod/mini';
import { diagramSchema } from '../../runner/diagram.ts';
import type { SavedWork, Slot } from '../saved-work.ts';
import { FEEDBACK } from '../slots.ts';
import { timeSchema } from '../stored-file.ts';
import { linePlaceSchema } from './line-place.ts';

/** Stands for an exercise in a comment on the final project as a whole. */
export const FINAL_PROJECT = 'final-project';

export const idSchema = z.string().check(z.regex(/^[a-z0-9-]{1,80}$/));

const commentSchema = z.object({
  id: idSchema,
  exercise: idSchema,
  /** What its files are saved under: the exercise, or the aquarium. */
  owner: idSchema,
  text: z.string(),
  place: z.optional(linePlaceSchema),
});

const handedInSchema = z.object({
  files: z.optional(z.record(z.string(), z.string())),
  order: z.optional(z.array(z.string())),
  diagram: z.optional(diagramSchema),
});

export const feedbackSchema = z.object({
  /** The same each time that this teacher answers this student. */
  id: idSchema,
  name: z.string(),
  writtenAt: timeSchema,
  comments: z.array(commentSchema),
  /** By owner: what the comments are about, so that they can be read on a computer that has forgotten the work. */
  handedIn: z.record(z.string(), handedInSchema),
  /** Criterion → level. */
  rubric: z.record(z.string(), z.string()),
});

/** All that a teacher has to say to one student. */
export type Feedback = z.infer<typeof feedbackSchema>;
export type GivenComment = z.infer<typeof commentSchema>;
export type HandedIn = z.infer<typeof handedInSchema>;

export const feedbackSlot = (id: string): Slot<Feedback> => ({ key: FEEDBACK + id, schema: feedbackSchema });

/** An older link that is opened again does not undo a newer one. */
export function receive(work: SavedWork, feedback: Feedback): void {
  const slot = feedbackSlot(feedback.id);
  if ((work.get(slot)?.writtenAt ?? 0) <= feedback.writtenAt) work.set(slot, feedback);
}

/** The newest first. A comment that has come twice is in the newer one only. */
export function receivedIn(work: SavedWork): Feedback[] {
  const seen = new Set<string>();
  return work
    .keys(FEEDBACK)
    .flatMap((key) => work.get({ key, schema: feedbackSchema }) ?? [])
    .sort((a, b) => b.writtenAt - a.writtenAt)
    .map((one) => ({ ...one, comments: one.comments.filter(({ id }) => !seen.has(id) && seen.add(id)) }));
}
