import type { Fault } from './fault.ts';

/** Source text by file name. */
export type SourceFiles = Record<string, string>;

/** Running a program means running this file. */
export const MAIN_FILE = 'main.ts';
export const FILE_SIZE_LIMIT = 200_000;

export interface MethodOutline {
  name: string;
  line: number;
  endLine: number;
  /** How many overload signatures stand above it. */
  signatures: number;
  /** The comments above and inside it. */
  comments: string;
}

/** An attribute that is declared, in the class or among its constructor's parameters. */
export interface AttributeOutline {
  name: string;
  line: number;
  isPrivate: boolean;
  hasValue: boolean;
}

export interface ClassOutline {
  name: string;
  superclass: string | undefined;
  line: number;
  attributes: AttributeOutline[];
  methods: MethodOutline[];
}

export interface Import {
  from: string;
  names: string[];
  line: number;
}

/** One file, as JavaScript with its lines where they were. */
export interface CompiledFile {
  code: string;
  classes: ClassOutline[];
  imports: Import[];
  exports: string[];
  /** Names that the file uses after a dot, so a method by that name is wanted for itself. */
  mentions: string[];
  /** Names of fields and methods that the file creates. */
  members: string[];
  /** Names of variables, parameters, functions and classes. */
  variables: string[];
  /** Likely slips that do not stop the code from running. */
  advice: Fault[];
  /** For a sketch's file with no `import` or `export`. Its `exports` are then the names that it shares. */
  script?: ScriptOutline;
}

/** The names from other files that a script uses: anywhere, and while it is loaded. */
export interface ScriptOutline {
  uses: string[];
  usesAtOnce: string[];
  /** Those of its own names that p5 may not take over: all but `var`s. */
  keeps: string[];
}

export type Program = Record<string, CompiledFile>;

/** The course's way is `.ts`. A `.js` file is a part of a p5 sketch. */
export const isP5File = (name: string): boolean => name.endsWith('.js');
export const isP5Sketch = (files: SourceFiles | Program): boolean => Object.keys(files).some(isP5File);

/** The file that an import such as `'./fish'` means. */
export function importedFile(from: string, importer = MAIN_FILE): string {
  if (isP5File(importer)) return `${from.replace(/.*\//, '').replace(/\.[tj]s$/, '')}.js`;
  return `${from.replace(/^\.\//, '').replace(/\.[tj]s$/, '')}.ts`;
}
