import type { ProblemCode } from '../i18n/problems.ts';
import type { Fault, Place } from '../runner/fault.ts';
import type { Program, SourceFiles } from '../runner/program.ts';

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

/** A fault, worked out far enough to be said in plain words. */
export interface Problem {
  code: ProblemCode;
  values: Record<string, string>;
  place?: Place | undefined;
  detail?: string | undefined;
  /** Only where there is one thing that the student can have meant. It applies to `source` and to nothing else. */
  repair?: { file: string; source: string; edits: Edit[] } | undefined;
}

/** What an explanation has to go on. */
export interface Evidence {
  fault: Fault;
  /** The compiler's or browser's message, without the names that compiling adds. */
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

/** The first group that any of the patterns captures. Each browser words its errors in its own way. */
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
