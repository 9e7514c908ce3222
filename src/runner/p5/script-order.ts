import { importedFile, isP5File, type Program } from '../program.ts';
import { SKETCH_FILE } from './recognise.ts';

/** Holds the controls of the `index.html` that a sketch came with. */
export const PAGE_FILE = 'page-controls.js';

/**
 * The files to load, each after those that it needs at once. Pasted files have no `index.html` to give the order.
 * A module is in the list only if no other file imports it.
 */
export function scriptOrder(program: Program): string[] {
  const imported = Object.values(program).flatMap(({ imports }) =>
    imports.map(({ from }) => importedFile(from, SKETCH_FILE)),
  );
  const files = Object.keys(program).filter((file) => isP5File(file) && !imported.includes(file));
  const homesOf = (names: string[] = []): string[] =>
    files.filter((file) => program[file]?.exports.some((name) => names.includes(name)));
  // What a file uses at once may itself use more, as a constructor does.
  const neededBy = (file: string): Set<string> => {
    const needed = new Set(homesOf(program[file]?.script?.usesAtOnce));
    for (const one of needed)
      for (const more of one === file ? [] : homesOf(program[one]?.script?.uses)) needed.add(more);
    return needed;
  };
  const [begun, order] = [new Set<string>(), new Set<string>()];
  const add = (file: string): void => {
    if (begun.has(file)) return;
    begun.add(file);
    homesOf(program[file]?.script?.usesAtOnce).forEach(add);
    order.add(file);
  };
  const isLast = (file: string): number => Number(program[file]?.exports.includes('setup') || file === SKETCH_FILE);
  files
    .sort(
      (a, b) =>
        Number(b === PAGE_FILE) - Number(a === PAGE_FILE) ||
        neededBy(a).size - neededBy(b).size ||
        isLast(a) - isLast(b) ||
        (a < b ? -1 : 1),
    )
    .forEach(add);
  return [...order];
}
