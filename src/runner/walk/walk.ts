import * as z from 'zod/mini';
import { fault, list, point } from '../protocol.ts';
import { MOST_PEN_CALLS, MOST_STEPS } from './limits.ts';

// A walk is a short part of a run, kept step by step for the stepper. Student code runs beside its sender, so it is
// validated and bounded like any other answer.

const text = z.string().check(z.maxLength(500));
const span = z.object({ file: text, line: z.int(), from: z.int(), to: z.int() });

/** `id` is there for an object, and `point` for a vector that can be drawn. */
const value = z.object({ text, id: z.optional(z.int()), point: z.optional(point) });
const named = z.object({ name: text, value });

/** One object, as it is at one step. */
const thing = z.object({
  id: z.int(),
  title: text,
  kind: z.enum(['vector', 'list', 'object']),
  fields: list(named, 40),
  /** How many fields or items are left out. */
  more: z.int(),
  body: z.optional(z.object({ position: point, velocity: z.optional(point) })),
});

const call = z.object({
  /** The same for all steps of one call. The library's calls have none. */
  id: z.optional(z.int()),
  name: text,
  /** The line that it has come to. */
  place: z.optional(z.object({ file: text, line: z.int() })),
  variables: list(named, 40),
});

/** The classes of an object from its own upwards, and what the search for a method made of each. */
const search = z.object({
  method: text,
  classes: list(z.object({ name: text, outcome: z.enum(['lacks', 'skipped', 'found', 'overridden', 'above']) }), 20),
});

const step = z.object({
  /** The key of its sentence, with `words` for the slots. */
  kind: text,
  words: z.record(text, text),
  /** The code in hand, and code that a test has just ruled out. */
  span,
  skipped: z.optional(span),
  /** What the step worked out or stored, under its name or its code. */
  result: z.optional(named),
  /** What a variable or attribute held before this step. */
  before: z.optional(value),
  /** The parts of the statement that have a value by now. */
  parts: list(named, 20),
  /** The outermost first. */
  calls: list(call, 20),
  /** Places in the walk's `things`. */
  things: list(z.int(), 100),
  /** The loops that it is in, the outermost first. `id` is the same for all rounds of one run of a loop. */
  loops: list(z.object({ id: z.int(), round: z.int(), file: text, line: z.int() }), 20),
  search: z.optional(search),
  /** The library's method that this step has called, and stepped over. */
  library: z.optional(z.object({ owner: text, method: text, span })),
  /** In a drawing: the pen's calls so far, as places in the walk's `pen`. */
  drawn: z.optional(z.object({ from: z.int(), to: z.int() })),
  /** Counts the calls that were made from outside the walk. */
  chapter: z.int(),
  /** How many steps are left out just before this one. */
  gap: z.optional(z.int()),
});

export const walk = z.object({
  /** What it is a walk of. That may be less than was asked for. */
  subject: z.enum(['case', 'check', 'fault', 'fish', 'step', 'start', 'out-of-reach']),
  steps: list(step, MOST_STEPS + 1),
  /** The step to open at. */
  start: z.int(),
  things: list(thing, 200_000),
  pen: list(z.object({ method: z.int(), values: list(z.union([z.number(), text]), 10) }), MOST_PEN_CALLS),
  /** It went on after the last step. */
  isCut: z.boolean(),
  fault: z.optional(fault),
});

export type Walk = z.infer<typeof walk>;
export type Step = z.infer<typeof step>;
export type Span = z.infer<typeof span>;
export type Value = z.infer<typeof value>;
export type Named = z.infer<typeof named>;
export type Thing = z.infer<typeof thing>;
export type ShownCall = z.infer<typeof call>;
export type MethodSearch = z.infer<typeof search>;
