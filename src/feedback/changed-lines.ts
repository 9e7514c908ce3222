import { applyEdits, type Change } from './problem.ts';

/** A longer stretch that is the same on both sides is left out. */
const LONGEST_SAME = 3;

function withoutIndent(lines: string[]): string {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** The lines that a change is about, before and after it. A line that is only added or removed gets its neighbours. */
export function changedLines({ source, edits }: Change): { before: string; after: string } {
  let [before, after] = [source, applyEdits(source, edits)].map((text) => text.split(/\r?\n/)) as [string[], string[]];
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const margin = Number(head + tail === shortest);
  const middle = (lines: string[]): string[] => lines.slice(Math.max(0, head - margin), lines.length - tail + margin);
  [before, after] = [middle(before), middle(after)];
  const isSame = before.map((line, index) => line === after[index]);
  if (before.length !== after.length || isSame.filter(Boolean).length <= LONGEST_SAME) {
    return { before: withoutIndent(before), after: withoutIndent(after) };
  }
  const apart = (lines: string[]): string =>
    lines.flatMap((line, index) => (!isSame[index] ? line.trim() : isSame[index - 1] ? [] : '// …')).join('\n');
  return { before: apart(before), after: apart(after) };
}
