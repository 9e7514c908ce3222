import type { Program as Tree } from 'acorn';
import MagicString from 'magic-string';
import type { Fault } from '../fault.ts';
import { type CompiledFile, FILE_SIZE_LIMIT, isP5File, MAIN_FILE, type Program, type SourceFiles } from '../program.ts';
import { Recent } from '../recent.ts';
import { instrument } from './instrument.ts';
import { toJavaScript } from './javascript.ts';
import { type Linked, linkModule } from './modules.ts';
import { outline } from './outline.ts';
import { Refusal } from './refusals.ts';
import { linkScript } from './scripts.ts';
import { parseLoosely, parseModule } from './tree.ts';

export type Compiled = { program: Program; fault?: undefined } | { program?: undefined; fault: Fault };

/** Reads one file for what is worth a word, though it compiles. */
export type Review = (file: string, source: string, tree: Tree) => Fault[];

interface Translation {
  tree: Tree;
  compiled: Omit<CompiledFile, 'advice'>;
}

/** From one Run to the next, and from one student's answer to the next, most files are the same. */
const translations = new Recent<Translation>(150);

/** Turns TypeScript files into a program for the sandbox. Types are stripped, never checked. Nothing is run. */
export function compile(files: SourceFiles, review?: Review): Compiled {
  const program: Program = {};
  for (const [file, source] of Object.entries(files)) {
    if (source.length > FILE_SIZE_LIMIT) {
      return { fault: { code: 'file-too-large', values: { file }, place: { file, line: 1 } } };
    }
    try {
      const translation = translations.get(`${file}\n${source}`, () => translate(file, source));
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

function translate(file: string, source: string): Translation {
  const { code, tree, comments, typeNames } = toJavaScript(source, file);
  const linked = instrumentAndLink(file, code, tree, typeNames);
  return { tree, compiled: { ...linked, ...outline(tree, comments, source) } };
}

function instrumentAndLink(file: string, code: MagicString, tree: Tree, typeNames: Set<string>): Linked {
  const isP5 = isP5File(file);
  instrument(code, tree, isP5);
  const isModule = !isP5 || tree.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  return isModule ? linkModule(code.toString(), typeNames) : linkScript(code.toString());
}

/** A JavaScript file that has been changed since `toJavaScript`, as code for the sandbox. */
export function compileScript(file: string, script: string, typeNames: Set<string>): string {
  const tree = isP5File(file) ? parseLoosely(script) : parseModule(script, typeNames);
  return instrumentAndLink(file, new MagicString(script), tree, typeNames).code;
}

/** One file as a `ModuleBody` that calls no hooks, to be run away from the sandbox. */
export function compilePlainly(source: string): string {
  const { code, typeNames } = toJavaScript(source, MAIN_FILE);
  return linkModule(code.toString(), typeNames).code;
}

function faultOf(file: string, error: unknown): Fault {
  if (error instanceof Refusal) return { code: error.message, values: {}, place: { file, line: error.line } };
  const { message, loc } = error as Error & { loc?: { line: number } };
  return { code: 'syntax', values: {}, place: { file, line: loc?.line ?? 1 }, detail: message };
}
