import ts from 'typescript';

export const PROJECT_FOLDER = '/project/';
export const STANDARD_LIBRARY = '/standard/lib.es2022.d.ts';

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  noImplicitAny: false,
  noImplicitThis: false,
  allowImportingTsExtensions: true,
  noEmit: true,
  types: [],
  paths: { schooling: ['/library/index.ts'] },
};

/** Which of TypeScript's own declaration files a program is given. */
export const STANDARD_FILES = /^lib\.(?:es5|es201[5-9].*|es202[0-2].*|decorators.*)\.d\.ts$/;

function inFolder(folder: string, files: Record<string, string>): [string, string][] {
  return Object.entries(files).map(([path, text]) => [folder + path.slice(path.lastIndexOf('/')), text]);
}

/** Everything but the student's own files, by path. */
export function knownFiles(standard: Record<string, string>, library: Record<string, string>): Record<string, string> {
  return Object.fromEntries([
    ...inFolder('/standard', standard),
    ...inFolder('/library', library),
    [
      '/globals.d.ts',
      `declare const console: Record<'log' | 'info' | 'warn' | 'error' | 'table', (...values: unknown[]) => void>;
     declare function print(...values: unknown[]): void;
     declare function alert(...values: unknown[]): void;`,
    ],
  ]);
}
