import * as z from 'zod/mini';
import { type Photo, photoSchema } from '../runner/album.ts';
import { type Diagram, diagramSchema } from '../runner/diagram.ts';
import { checkResult } from '../runner/protocol.ts';
import type { Slot } from './saved-work.ts';

// The keys and shapes of saved work. They are a stored format: add to them, and never change one.

const savedFile = z.object({
  text: z.string(),
  /** The fingerprint of the starter that the student began from, to notice when a release brings a new one. */
  starter: z.string(),
});

const checked = z.object({
  passed: z.boolean(),
  results: z.array(checkResult),
  /** The fingerprint of what was checked, to notice when the result is out of date. */
  of: z.string(),
});

export type SavedFile = z.infer<typeof savedFile>;
export type Checked = z.infer<typeof checked>;

export const filePrefix = (owner: string): string => `file/${owner}/`;

export const fileSlot = (owner: string, name: string): Slot<SavedFile> => ({
  key: filePrefix(owner) + name,
  schema: savedFile,
  isPrecious: true,
});

/** The owner of My aquarium's files and sliders. */
export const PROJECT = 'aquarium';

/** The owner of a worked example's files and of its tick. No exercise's id has a colon. */
export const exampleOwner = (id: string): string => `example:${id}`;

const checkpoint = z.object({
  /** Given by the student. Without one, `reason` says why it was made. */
  name: z.optional(z.string()),
  reason: z.enum(['named', 'run', 'switch', 'delete', 'import']),
  at: z.number(),
  files: z.record(z.string(), z.string()),
});

export type Checkpoint = z.infer<typeof checkpoint>;

export const CHECKPOINTS = 'checkpoint/';

/** All the files of My aquarium at one moment. */
export const checkpointSlot = (id: string): Slot<Checkpoint> => ({
  key: CHECKPOINTS + id,
  schema: checkpoint,
  isPrecious: true,
});

export const PHOTOS = 'picture/';

/** One of My aquarium's pictures. All its checkpoints share them. */
export const photoSlot = (name: string): Slot<Photo> => ({ key: PHOTOS + name, schema: photoSchema, isPrecious: true });

export const noteSlot = (id: string): Slot<string> => ({ key: `note/${id}`, schema: z.string(), isPrecious: true });

export const sliderPrefix = (owner: string): string => `slider/${owner}/`;

export const sliderSlot = (owner: string, label: string): Slot<{ value: number; start: number }> => ({
  key: sliderPrefix(owner) + label,
  schema: z.object({ value: z.number(), start: z.number() }),
});

/** The latest press of Check. */
export const checkedSlot = (id: string): Slot<Checked> => ({ key: `checked/${id}`, schema: checked });

/** Stays true once an exercise has been passed, however the student plays with it afterwards. */
export const passedSlot = (id: string): Slot<boolean> => ({ key: `passed/${id}`, schema: z.boolean() });

export const hintsSlot = (id: string): Slot<number> => ({ key: `hints/${id}`, schema: z.number() });

export const solutionSeenSlot = (id: string): Slot<boolean> => ({ key: `solution-seen/${id}`, schema: z.boolean() });

export const openFileSlot = (id: string): Slot<string> => ({ key: `open-file/${id}`, schema: z.string() });

/** The fingerprint of code that has run for a while without trouble. Only that code may start by itself. */
export const provenSlot = (id: string): Slot<string> => ({ key: `proven/${id}`, schema: z.string() });

/** For a file from an earlier exercise: the student's own version, or the ready-made one. */
export const borrowingSlot = (id: string, name: string): Slot<'own' | 'ready-made'> => ({
  key: `borrowing/${id}/${name}`,
  schema: z.enum(['own', 'ready-made']),
});

/** The keys of an ordering exercise's lines. */
export const lineOrderSlot = (id: string): Slot<string[]> => ({ key: `line-order/${id}`, schema: z.array(z.string()) });

/** The keys of the options that were picked, in order. */
export const choicesSlot = (id: string): Slot<string[]> => ({ key: `choices/${id}`, schema: z.array(z.string()) });

/** A predicted arrow, once it has been given as the answer. */
export const arrowSlot = (id: string): Slot<{ x: number; y: number }> => ({
  key: `arrow/${id}`,
  schema: z.object({ x: z.number(), y: z.number() }),
});

/** The name that goes on a hand-in. */
export const nameSlot: Slot<string> = { key: 'name', schema: z.string() };

/** When the work was last saved as a file, and the `savedAt` of each typed thing that is in some file. */
export const filedSlot: Slot<{ at: number; versions: Record<string, number> }> = {
  key: 'filed',
  schema: z.object({ at: z.number(), versions: z.record(z.string(), z.number()) }),
};

/** The number of the module that was open last. */
export const lastModuleSlot: Slot<number> = { key: 'last-module', schema: z.number() };

export const diagramSlot = (id: string): Slot<Diagram> => ({
  key: `diagram/${id}`,
  schema: diagramSchema,
  isPrecious: true,
});

/** The key of the level that the student gives themselves, in one row of the final project's rubric. */
export const rubricSlot = (criterion: string): Slot<string> => ({ key: `rubric/${criterion}`, schema: z.string() });

/** A teacher's comments that have been opened here. */
export const FEEDBACK = 'feedback/';
