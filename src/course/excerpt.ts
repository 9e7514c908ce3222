import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { declarationIn } from '../editor/declarations.ts';
import { MODULES_FOLDER, readText } from './folders.ts';
import { codeIn } from './translation/code-table.ts';
import { BUILT_LANGUAGE } from './translation/languages.ts';

/** A file under `content/modules/`, or else from the project's root. */
export function readSource(file: string): string {
  const inModule = join(MODULES_FOLDER, file);
  return codeIn(BUILT_LANGUAGE, readText(existsSync(inModule) ? inModule : file));
}

/**
 * Part of a real file, for the prose. `part` is the name of a method, function, class or variable, or of lines between
 * `// #region name` and `// #endregion`. `Class.method` picks one class's. Without it: all but the imports.
 */
export function excerptOf(file: string, part?: string): string {
  const source = readSource(file);
  const withoutMarks = (text: string): string => text.replace(/^ *\/\/ #(?:end)?region.*\n/gm, '');
  if (!part) return withoutMarks(source.replace(/^import [^;]*;\n/gm, '')).trim();
  const region = new RegExp(`// #region ${part}\\n([\\s\\S]*?)\\n *// #endregion`).exec(source)?.[1];
  const found =
    region ?? part.split('.').reduce<string | undefined>((text, name) => text && declarationIn(text, name), source);
  if (!found)
    throw new Error(
      `Expected "${part}" in ${file}, and found no method, function, class, variable or region of that name.`,
    );
  const indent = /^ */.exec(found)?.[0] ?? '';
  return withoutMarks(found).replace(new RegExp(`^${indent}`, 'gm'), '');
}

/** The part of a file from its first changed line to its last, with the line above for a bearing. */
export function addedLines(before: string, after: string): string {
  const [old, next] = [before.trimEnd().split('\n'), after.trimEnd().split('\n')];
  let first = 0;
  while (first < old.length && old[first] === next[first]) first++;
  let fromEnd = 0;
  while (fromEnd < Math.min(old.length, next.length) - first && old.at(-1 - fromEnd) === next.at(-1 - fromEnd))
    fromEnd++;
  const [from, to] = [Math.max(0, first - 1), Math.min(next.length, next.length - fromEnd + 1)];
  return [...(from > 0 ? ['…'] : []), ...next.slice(from, to), ...(to < next.length ? ['…'] : [])].join('\n');
}

/** The lines that go (`-`) and come (`+`) from one text to another, without their shared indentation. `…` stands for a gap. */
export function changesBetween(before: string, after: string): { sign: '-' | '+' | '…'; line: string }[] {
  const parts = diffLines(before, after);
  const lines = parts.flatMap(({ added, removed, value }, at): ReturnType<typeof changesBetween> => {
    if (!added && !removed) return at > 0 && at < parts.length - 1 ? [{ sign: '…', line: '…' }] : [];
    return value
      .split('\n')
      .filter((line) => line.trim())
      .map((line) => ({ sign: added ? '+' : '-', line }));
  });
  const indent = Math.min(...lines.filter(({ sign }) => sign !== '…').map(({ line }) => line.search(/\S/)));
  return lines.map(({ sign, line }) => ({ sign, line: sign === '…' ? line : line.slice(indent) }));
}
