import type { Program as Tree } from 'acorn';
import MagicString from 'magic-string';
import type { Fault } from '../fault.ts';
import { type CompiledFile, FILE_SIZE_LIMIT, type Program, type SourceFiles } from '../program.ts';
import { instrument } from './instrument.ts';
import { toJavaScript } from './javascript.ts';
import { linkModule } from './modules.ts';
import { outline } from './outline.ts';
import { Refusal } from './refusals.ts';
import { parseModule } from './tree.ts';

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
      return { fault: faultOf(file, error) };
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
  const { code, tree, comments, typeNames } = toJavaScript(source);
  instrument(code, tree);
  return { source, tree, compiled: { ...linkModule(code.toString(), typeNames), ...outline(tree, comments, source) } };
}

/** A JavaScript module that has been changed since `toJavaScript`, as code for the sandbox. */
export function compileScript(script: string, typeNames: Set<string>): string {
  const code = new MagicString(script);
  instrument(code, parseModule(script, typeNames));
  return linkModule(code.toString(), typeNames).code;
}

/** One file as a `ModuleBody` that calls no hooks, to be run away from the sandbox. */
export function compilePlainly(source: string): string {
  const { code, typeNames } = toJavaScript(source);
  return linkModule(code.toString(), typeNames).code;
}

function faultOf(file: string, error: unknown): Fault {
  if (error instanceof Refusal) return { code: error.message, values: {}, place: { file, line: error.line } };
  const { message, loc } = error as Error & { loc?: { line: number } };
  return { code: 'syntax', values: {}, place: { file, line: loc?.line ?? 1 }, detail: message };
}
