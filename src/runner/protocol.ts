import * as z from 'zod/mini';
import type { Album } from './album.ts';
import type { Fault } from './fault.ts';
import type { Program, SourceFiles } from './program.ts';

// What the page asks of the worker. The page is trusted, so these are plain types.

/** Where the reader left each slider, and the start it had then. A new start in the code wins over an old setting. */
export type SliderSettings = Record<string, { value: number; start: number }>;

export interface PointerInput {
  x: number;
  y: number;
  pressed: boolean;
  /** As in a `MouseEvent`. */
  button?: number;
}

/** Something that happened once. `keyCode` is the old number of a key, which p5 still uses. */
export type InputEvent =
  | { type: 'keydown' | 'keyup'; key: string; code: string; keyCode: number }
  | { type: 'wheel'; deltaY: number }
  | { type: 'dblclick' }
  | { type: 'button'; label: string };

export interface CheckRequest {
  kind: 'check';
  program: Program;
  checks: Program;
  sliders: SliderSettings;
  /** Words that a check may look for in comments, in the reader's language. */
  words: Record<string, string[]>;
  /** In an exercise without code: the order of the lines, or the diagram. */
  answer?: unknown;
  /** Other programs are checked in this worker too. If one has left something behind, the answer is `soiled`. */
  sharesWorker?: boolean;
}

/** Some steps that were taken with the same input. A list of them, from the start, decides a run. */
export interface Steps {
  count: number;
  sliders: SliderSettings;
  pointer?: PointerInput | undefined;
  /** They come before the first of these steps. */
  events?: InputEvent[] | undefined;
}

/** What a run begins with, apart from its code and its sliders. */
export interface Beginning {
  seed: number;
  album?: Album | undefined;
}

/** Asks why a program stopped, or fails a check. Only the investigator's worker answers it. */
export interface Inquiry {
  kind: 'investigate';
  files: SourceFiles;
  /** The files as they were handed out, and those of them that cannot be changed. */
  starters: SourceFiles;
  locked: string[];
  tank: Beginning & { steps: Steps[]; fault?: Fault | undefined };
  advice: Fault[];
  check?:
    | (Pick<CheckRequest, 'checks' | 'words' | 'sliders'> & {
        failure: CheckResult;
        solution: SourceFiles;
        task: string;
        /** A step of My aquarium. */
        isOpenTask?: boolean;
      })
    | undefined;
  /** In milliseconds. */
  patience: number;
}

/** Asks for a part of a run, step by step: a failed check, one fish's step, the way to the tank's fault, or the start. */
export interface WalkRequest extends Pick<Inquiry, 'files' | 'starters' | 'locked' | 'tank'> {
  kind: 'walk';
  check?: (Pick<CheckRequest, 'checks' | 'words' | 'sliders'> & { failure: CheckResult }) | undefined;
  fish?: { id: number; step: number } | undefined;
  /** The line that has been marked as the cause. A long check is entered where that first runs. */
  marked?: { file: string; line: number } | undefined;
  /** Calls that are stepped into, though they lead to the library, and the library's files. */
  opened?: { calls: LibraryCall[]; files: SourceFiles } | undefined;
}

/** A call, by its place in the code. `owner` is `Vector` or `Fish`, or empty for code in a handed-out file. */
export interface LibraryCall {
  owner: string;
  method: string;
  span: { file: string; from: number; to: number };
}

export type Request =
  | ({ kind: 'start'; program: Program; sliders: SliderSettings; drawsOnlyFish?: boolean } & Beginning)
  /** No step is begun after `withinMs`, so fewer than `count` may be taken. */
  | ({ kind: 'step'; withinMs?: number } & Steps)
  | { kind: 'rehearse' }
  | CheckRequest
  | Inquiry
  | WalkRequest;

// What the worker answers. Student code runs beside the sender, so every answer is validated and bounded.

const text = z.string().check(z.maxLength(2000));
export const list = <Item extends z.ZodMiniType>(item: Item, most: number): z.ZodMiniArray<Item> =>
  z.array(item).check(z.maxLength(most));
const floats = z.custom<Float32Array>((value) => value instanceof Float32Array && value.length < 2 ** 25);
const bitmap = z.custom<ImageBitmap>((value) => value instanceof ImageBitmap);
const size = z.number().check(z.gte(1), z.lte(100_000));
const values = z.record(text, text);
const place = z.object({ file: text, line: z.int().check(z.gte(1)) });
export const fault = z.object({ code: text, values, place: z.optional(place), detail: z.optional(text) });

const frame = z.object({
  step: z.int(),
  width: size,
  height: size,
  wraps: z.boolean(),
  /** See `pen-calls.ts`. */
  drawing: floats,
  /** See `trace.ts`. */
  trace: floats,
  words: list(text, 20_000),
  /** Absent when nothing in the tank has a velocity. */
  order: z.optional(z.number()),
  /** How much of the last picture is left under this one, up to 1. */
  keeps: z.optional(z.number()),
  /** The program listens to the keyboard. */
  hearsKeys: z.optional(z.boolean()),
  /** Given for a p5 sketch, whose `drawing` is then as in `p5/canvas-calls.ts`. */
  p5: z.optional(
    z.object({
      /** The canvas's pixels to one unit of the sketch. */
      density: z.number().check(z.gt(0)),
      stepsPerSecond: z.number().check(z.gte(0)),
      hearsWheel: z.boolean(),
      buttons: list(text, 24),
      /** What `drawImage` draws. One that the frame before had too is not sent again. */
      bitmaps: list(z.object({ id: z.int(), bitmap: z.optional(bitmap) }), 5000),
    }),
  ),
});

const slider = z.object({
  label: text,
  min: z.number(),
  max: z.number(),
  start: z.number(),
  value: z.number(),
  /** False if the program read it only while starting. */
  isLive: z.boolean(),
  step: z.optional(z.number()),
});

const logLine = z.object({ text, place: z.optional(place) });
export const point = z.object({ x: z.number(), y: z.number() });

const picture = z.object({
  fish: list(
    z.object({ position: point, velocity: point, role: z.enum(['me', 'counted', 'ignored', 'hunter', 'food']) }),
    500,
  ),
  arrows: list(
    z.object({
      role: z.enum(['yours', 'expected', 'given']),
      /** Absent when the answer was not a pair of finite numbers. */
      vector: z.optional(point),
      from: z.optional(point),
      /** A name from the code, for a `given` arrow. */
      label: z.optional(text),
    }),
    12,
  ),
  /** The method under test, which gives the expected arrow its colour. */
  rule: z.optional(text),
  sight: z.optional(z.object({ radius: z.number(), angle: z.number() })),
  protectedZone: z.optional(z.number()),
  /** Draws a grid with cells this wide. */
  cellSize: z.optional(z.number()),
  /** Lengths to mark as rings, on the scale of the arrows. */
  rings: z.optional(list(z.number(), 4)),
  tank: z.optional(z.object({ width: size, height: size })),
  /** The way that something swam. */
  path: z.optional(list(point, 500)),
  /** More numbers of the case, by their names in the code. */
  given: z.optional(values),
});

export const checkResult = z.object({
  id: text,
  passed: z.boolean(),
  message: z.optional(text),
  values: z.optional(values),
  picture: z.optional(picture),
  fault: z.optional(fault),
});

const edit = z.object({ from: z.int(), to: z.int(), insert: z.string() });
const change = z.optional(z.object({ file: text, source: z.string(), edits: list(edit, 2000) }));
const problem = z.extend(fault, { repair: change, mend: change });

const output = { logs: list(logLine, 200), droppedLogs: z.int(), advice: list(fault, 50), fault: z.optional(fault) };

export const reply = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('busy') }),
  /** The stepper validates it, so that no other page has to load the schema. */
  z.object({ kind: z.literal('walked'), walk: z.unknown() }),
  z.object({ kind: z.literal('frames'), frames: list(frame, 60), sliders: list(slider, 24), ...output }),
  z.object({ kind: z.literal('soiled') }),
  z.object({ kind: z.literal('checked'), results: list(checkResult, 50), ...output }),
  z.object({
    kind: z.literal('found'),
    problem: z.optional(problem),
    finding: z.optional(problem),
    isDoubt: z.optional(z.boolean()),
    advice: list(problem, 50),
  }),
]);

export type Reply = z.infer<typeof reply>;
export type Answer = Exclude<Reply, { kind: 'busy' }>;
export type Frame = z.infer<typeof frame>;
export type SliderState = z.infer<typeof slider>;
export type LogLine = z.infer<typeof logLine>;
export type Picture = z.infer<typeof picture>;
export type CheckResult = z.infer<typeof checkResult>;
export type Point = z.infer<typeof point>;
