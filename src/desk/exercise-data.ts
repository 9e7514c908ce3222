import type { Album } from '../runner/album.ts';
import type { Diagram } from '../runner/diagram.ts';
import type { Program, SourceFiles } from '../runner/program.ts';
import type { SliderSettings, SliderState } from '../runner/protocol.ts';
import type { Size } from '../stage/viewport.ts';

// What the build hands to an exercise on the page.

export interface ExerciseData {
  /** What its results are saved under. */
  id: string;
  /** For a copy from a link, which has an id of its own: the exercise that it is a copy of. */
  copyOf?: string;
  number: string;
  title: string;
  /** Rendered from the course's own Markdown. */
  taskHtml: string;
  formulaHtml?: string | undefined;
  /** In a module that has a core: whether it is a part of it. */
  isCore?: boolean | undefined;
  /** The worked example that it builds on. */
  example?: StillExample | undefined;
  /** What a pass leads on to. */
  next?: { id: string; module: number; number: string; title: string } | undefined;
  hintsHtml: string[];
  success: string;
  checkLabels: Record<string, string>;
  messages: Record<string, string>;
  words: Record<string, string[]>;
  checks: Program;
}

export interface StillExample {
  id: string;
  module: number;
  title: string;
  textHtml: string;
  changeHtml: string;
  /** The files that can be changed, with the change made: this is the code that students copy from. */
  files: SourceFiles;
}

export interface StartFile {
  name: string;
  text: string;
  isLocked: boolean;
  /** Where its comments are translated: its fingerprint in each language, with the original first. */
  prints?: string[];
  /** The earlier exercise in which the student wrote a file of this name, and that file as it is there. */
  borrowedFrom?: { id: string; number: string; file: StartFile };
}

/** An editor and a tank, with or without a task. */
export interface DeskData {
  /** What its files and sliders are saved under. */
  owner: string;
  title: string;
  /** The first one opens first. */
  files: StartFile[];
  size: Size;
  /** The files come from a link, so they never start by themselves. */
  isFromLink?: boolean;
  /** The pictures that came with it in the link. */
  album?: Album | undefined;
  /** Given when the student only moves sliders. */
  onlySliders?: SliderState[];
  /** Given for My aquarium: the course's own, as of each module. */
  courseVersions?: { id: string; module: number; files: SourceFiles }[];
}

export interface CodeExerciseData extends ExerciseData, DeskData {
  goal: string;
  /** The files that later exercises borrow, so that a reset here is felt there. */
  lent: string[];
  /** For marking: the course's own lines that differ between languages, in all of them. */
  translatedLines?: string[];
  /** Files and methods, with blanks in them, that the student can ask for. */
  outline?: SourceFiles;
  /** The files that the solution changes, and where it puts the sliders. */
  solution: { files: SourceFiles; sliders: SliderSettings };
}

/** A worked example: a program that runs, and one small change to make in it. */
export interface ExampleData extends DeskData {
  id: string;
  textHtml: string;
  change: {
    taskHtml: string;
    /** The first line of the open file that it replaces. The editor starts with that in view. */
    line: number;
    /** What to notice once it is made. */
    done: string;
    /** The lines that go (`-`), come (`+`), or stay and show where (`=`). */
    lines: { sign: string; text: string }[];
    checks: Program;
  };
}

export interface OrderExerciseData extends ExerciseData {
  lines: Record<string, string>;
  /** The lines are real code, and not pseudocode. */
  isCode: boolean;
  start: string[];
  solution: string[];
}

export type AnyExerciseData = CodeExerciseData | OrderExerciseData | DiagramExerciseData;

export interface DiagramExerciseData extends ExerciseData {
  start: Diagram;
  solution: Diagram;
}
