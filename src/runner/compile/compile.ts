import { type Comment, parse, type Program as Tree } from 'acorn';
import type { Fault } from '../fault.ts';
import { type CompiledFile, FILE_SIZE_LIMIT, type Program, type SourceFiles } from '../program.ts';
import { instrument } from './instrument.ts';
import { stripTypes, toCommonJs } from './modules.ts';
import { outline } from './outline.ts';

export type Compiled = { program: Program; fault?: undefined } | { program?: undefined; fault: Fault };

/** Reads one file for what is worth a word, though it compiles. */
export type Review = (file: string, source: string, tree: Tree) => Fault[];

interface Translation {
  source: string;
  tree: Tree;
  compiled: Omit<CompiledFile, 'advice'>;
}

/** By file name. From one Run to the next, most files have not changed. */
const lastCompiled = new Map<string, Translation>();

/** Turns TypeScript files into a program for the sandbox. Types are stripped, never checked. Nothing is run. */
export function compile(files: SourceFiles, review?: Review): Compiled {
  const program: Program = {};
  for (const [file, source] of Object.entries(files)) {
    if (source.length > FILE_SIZE_LIMIT) {
      return { fault: { code: 'file-too-large', values: { file }, place: { file, line: 1 } } };
    }
    try {
      const known = lastCompiled.get(file);
      const translation = known?.source === source ? known : translate(source);
      lastCompiled.set(file, translation);
      program[file] = { ...translation.compiled, advice: review?.(file, source, translation.tree) ?? [] };
    } catch (error) {
      return { fault: syntaxFault(file, error) };
    }
  }
  return { program };
}

/** For the course's own code, where a fault is the author's to mend and should stop the build. */
export function compileOrThrow(files: SourceFiles, review?: Review): Program {
  const { program, fault } = compile(files, review);
  if (fault) throw new Error(`${fault.place?.file}, line ${fault.place?.line}: ${fault.detail ?? fault.code}`);
  return program;
}

function translate(source: string): Translation {
  const script = stripTypes(source);
  const comments: Comment[] = [];
  // Version 2022 has all that the course uses. Sucrase lets many syntax errors through, and Acorn does not.
  const tree = parse(script, { ecmaVersion: 2022, sourceType: 'module', locations: true, onComment: comments });
  const guarded = instrument(script, tree);
  return { source, tree, compiled: { code: toCommonJs(guarded), ...outline(tree, comments, source) } };
}

function syntaxFault(file: string, error: unknown): Fault {
  const { message, loc } = error as Error & { loc?: { line: number } };
  return { code: 'syntax', values: {}, place: { file, line: loc?.line ?? 1 }, detail: message };
}
