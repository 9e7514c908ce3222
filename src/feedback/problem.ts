import type { ProblemCode } from '#text/problems.ts';
import type { Fault, Place } from '../runner/fault.ts';
import type { Program, SourceFiles } from '../runner/program.ts';

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

/** Edits that apply to `source`, and to nothing else. */
export interface Change {
  file: string;
  source: string;
  edits: Edit[];
}

/** A fault, worked out far enough to be said in plain words. */
export interface Problem {
  code: ProblemCode;
  values: Record<string, string>;
  place?: Place | undefined;
  detail?: string | undefined;
  /** For a slip of spelling or syntax. It is offered only after a trial. */
  repair?: Change | undefined;
  /** A change that makes the checks pass. It is shown last, on request, and never made for the student. */
  mend?: Change | undefined;
}

/** What an explanation has to go on. */
export interface Evidence {
  fault: Fault;
  /** The compiler's or browser's message. A browser's is shown, and never read: each has its own words. */
  message: string;
  files: SourceFiles;
  /** Absent if the files do not compile. */
  program: Program | undefined;
  /** The file at fault, and the same with comments and quoted text blanked out. */
  source: string;
  masked: string;
  /** The line at fault, masked, and where it starts. */
  line: string;
  lineStart: number;
}

export interface Explanation {
  code: ProblemCode;
  values?: Record<string, string>;
  /** If the real cause is on another line, or in another file. */
  line?: number | undefined;
  file?: string | undefined;
  edits?: Edit[] | undefined;
}

export type Explainer = (evidence: Evidence) => Explanation | undefined;

/** A pattern for one whole name. `\b` will not do: it breaks at æ, ø and å. */
export function whole(name: string): string {
  return `(?<![\\p{L}\\d_$])${name.replace(/[$.*+?()[\]{}|^\\]/g, '\\$&')}(?![\\p{L}\\d_$])`;
}

export const NAME = '[\\p{L}_$#][\\p{L}\\d_$]*';

/** Edits that replace each match on the line at fault. Nothing if there is none. */
export function replaceOnLine(
  { line, lineStart }: Evidence,
  pattern: string,
  insert: string | ((match: RegExpExecArray) => string),
): Edit[] | undefined {
  const edits = [...line.matchAll(new RegExp(pattern, 'gu'))].map((match) => ({
    from: lineStart + match.index,
    to: lineStart + match.index + match[0].length,
    insert: typeof insert === 'string' ? insert : insert(match),
  }));
  return edits.length > 0 ? edits : undefined;
}

/** The first group that any of the patterns captures. */
export function capture(text: string, ...patterns: string[]): string | undefined {
  for (const pattern of patterns) {
    const found = new RegExp(pattern.replaceAll('NAME', NAME), 'u').exec(text)?.[1];
    if (found) return found;
  }
  return undefined;
}

export function applyEdits(source: string, edits: Edit[]): string {
  return [...edits]
    .sort((a, b) => b.from - a.from)
    .reduce((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), source);
}

/** Where a change's edits, and the line that it is about, are once it has been made. */
export function linesTouched({ source, edits }: Change, { line }: Place): number[] {
  const start =
    source
      .split('\n')
      .slice(0, line - 1)
      .join('\n').length + Number(line > 1);
  const lineOf = (offset: number, earlier: Edit[]): number =>
    applyEdits(source.slice(0, offset), earlier).split('\n').length;
  return [
    lineOf(
      start,
      edits.filter(({ to, insert }) => to < start || (to === start && insert.endsWith('\n'))),
    ),
    ...edits.map((edit) =>
      lineOf(
        edit.from,
        edits.filter((other) => other !== edit && other.to <= edit.from),
      ),
    ),
  ];
}
