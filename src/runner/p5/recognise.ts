import { maskText } from '../compile/mask.ts';
import { importedFile, isP5Sketch, MAIN_FILE, type SourceFiles } from '../program.ts';

/** The name that p5's own editor gives to the file with `setup` and `draw`. */
export const SKETCH_FILE = 'sketch.js';

// By patterns and not by a parser, so that a sketch with a slip in it is a sketch all the same.
const STARTS = /(?:\bfunction\s+(setup|draw)\s*\(\s*\)|^(?:window\.|(?:const|let|var)\s+)?(setup|draw)\s*=(?!=))/gm;
const CALLS_P5 =
  /(?<![.\w]|function\s+)(?:createCanvas|background|ellipse|circle|rect|line|point|triangle|fill|stroke|text|image|createVector)\s*\(/;
const INSTANCE = /\bnew\s+p5\s*\(|\b\w+\.setup\s*=[\s\S]*\.createCanvas\s*\(/;
const COURSE_IMPORT = /^\s*import\b[^;]*?['"]schooling['"]/m;
const IMPORTS = /^\s*import\b[^;'"]*['"]([^'"]+)['"]/gm;

/** Whether a file has the `setup` or `draw` of a p5 sketch, and leaves it to p5 to call them. */
export function startsASketch(source: string): boolean {
  if (COURSE_IMPORT.test(source)) return false;
  const code = maskText(source);
  const isUncalled = (name = ''): boolean =>
    !new RegExp(`(?<![.\\w]|function\\s+)${name}\\s*\\(\\s*\\)(?!\\s*\\{)`).test(code);
  const starts = [...code.matchAll(STARTS)].map(([, declared, assigned]) => declared ?? assigned);
  const isGlobal =
    /\bcreateCanvas\s*\(/.test(code) || (starts.includes('setup') && starts.includes('draw')) || CALLS_P5.test(code);
  // A course program's own `setup` or `draw` may be called from another file.
  if (/^\s*export\b/m.test(code) && !/\bcreateCanvas\s*\(/.test(code)) return false;
  return INSTANCE.test(code) || (isGlobal && starts.some(isUncalled));
}

/**
 * The sketch that has been pasted into a course program, as files of its own, without the course's.
 * One in a file that is never run does not count, unless it is `open`: that program may work as it is.
 */
export function sketchPastedIn(files: SourceFiles, open = MAIN_FILE): SourceFiles | undefined {
  if (isP5Sketch(files)) return undefined;
  const importsOf = (name: string): string[] =>
    [...(files[name] ?? '').matchAll(IMPORTS)].map(([, from = '']) => importedFile(from));
  const reachedFrom = (...names: string[]): Set<string> => {
    const reached = new Set(names);
    for (const name of reached) for (const next of importsOf(name)) reached.add(next);
    return reached;
  };
  const start = [...reachedFrom(MAIN_FILE, open)].find((name) => startsASketch(files[name] ?? ''));
  if (!start) return undefined;
  const isScript = (source: string): boolean => !/^\s*(?:import|export)\b/m.test(maskText(source));
  const own = reachedFrom(start);
  const parts = Object.entries(files).filter(([name, source]) => own.has(name) || isScript(source));
  const isRenamed = !('sketch.ts' in files);
  return Object.fromEntries(
    parts.map(([name, source]) => [name === start && isRenamed ? SKETCH_FILE : name.replace(/\.ts$/, '.js'), source]),
  );
}
