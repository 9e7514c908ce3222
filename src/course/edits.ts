import { closest } from 'fastest-levenshtein';
import type { SourceFiles } from '../runner/program.ts';

/*
 * An edit is the few lines in which an answer differs from the solution. docs/writing-lessons.md has the form.
 * Lines are found by their words, never by number or indentation, so an edit outlives changes around it.
 */

const SKIP = '...';

interface Line {
  sign: '=' | '-' | '+';
  text: string;
}

interface Change {
  file: string;
  lines: Line[];
}

/** Lines `from` up to `to` of a file, and what stands there instead. */
interface Replacement {
  from: number;
  to: number;
  lines: string[];
}

const indentOf = (text: string): number => text.length - text.trimStart().length;
const quoted = (lines: string[]): string => lines.map((line) => `\n    ${line.trim()}`).join('');

/** The files with an edit made. It starts in `focus`. Throws if the edit does not fit in exactly one way. */
export function applyEdit(edit: string, files: SourceFiles, focus: string): SourceFiles {
  const { changes, created } = parseEdit(edit, files, focus);
  const edited = { ...files };
  for (const [file, own] of Map.groupBy(changes, (change) => change.file)) {
    edited[file] = created.has(file) ? writeNew(own) : change(files[file] ?? '', own);
  }
  return edited;
}

function parseEdit(edit: string, files: SourceFiles, focus: string): { changes: Change[]; created: Set<string> } {
  const [changes, created] = [[] as Change[], new Set<string>()];
  let file = focus;
  let open: Change | undefined;
  for (const written of edit.split('\n')) {
    const [, marker, name] = /^(---|\+\+\+) (\S+)\s*$/.exec(written) ?? [];
    const [, sign, text = ''] = /^([=+-])(?: (.*))?$/.exec(written) ?? [];
    if (name) {
      if (marker === '+++' && name in files)
        throw new Error(`"${written}" makes a file that the solution has already.`);
      if (marker === '+++') created.add(name);
      else if (!(name in files))
        throw new Error(`Expected a file ${name} in the solution, and found ${Object.keys(files).join(', ')}.`);
      file = name;
    }
    if (name || !written.trim()) open = undefined;
    else if (!sign) throw new Error(`Expected "- ", "+ " or "= " at the start of this line:${quoted([written])}`);
    else if (sign === '+' || text.trim()) {
      if (!open) changes.push({ file, lines: [] });
      open = changes.at(-1);
      open?.lines.push({ sign: sign as Line['sign'], text });
    }
  }
  return { changes, created };
}

function writeNew(changes: Change[]): string {
  const other = changes.flatMap(({ lines }) => lines).find(({ sign }) => sign !== '+');
  if (other) throw new Error(`Expected only "+ " lines in a new file, and found:${quoted([other.text])}`);
  return changes.map(({ lines }) => lines.map(({ text }) => `${text}\n`).join('')).join('\n');
}

/** Every change is looked for in the solution as it stands, so their order does not matter. */
function change(source: string, changes: Change[]): string {
  const lines = source.split('\n');
  const replacements = changes.map((one) => locate(one, lines)).sort((a, b) => b.from - a.from || b.to - a.to);
  let limit = lines.length;
  for (const { from, to, lines: added } of replacements) {
    if (to > limit) throw new Error(`Two changes to ${changes[0]?.file} meet at line ${to}. Write them as one.`);
    lines.splice(from, to - from, ...added);
    limit = from;
  }
  return lines.join('\n');
}

function locate({ file, lines }: Change, source: string[]): Replacement {
  const wanted = lines.filter(({ sign }) => sign !== '+').map(({ text }) => text.trim());
  if (wanted.length === 0 || wanted[0] === SKIP || wanted.at(-1) === SKIP) {
    const all = quoted(lines.map(({ text }) => text));
    throw new Error(`Expected a line of ${file}, marked "- " or "= ", to say where this starts and ends:${all}`);
  }
  const matches = source.map((_line, at) => matchAt(wanted, source, at)).filter((match) => match !== undefined);
  const [match] = matches;
  if (!match) throw new Error(`It no longer fits ${file} of the solution. ${whatIsMissing(wanted, source)}`);
  if (matches.length > 1) {
    const places = matches.map(([first = 0]) => first + 1).join(' and ');
    throw new Error(`It fits ${file} at lines ${places}. Add a line marked "= " to choose:${quoted(wanted)}`);
  }
  return replace(lines, match, source);
}

/** Where each wanted line stands, if the first is at `start`. Blank lines do not count. */
function matchAt(wanted: string[], source: string[], start: number): number[] | undefined {
  if (source[start]?.trim() !== wanted[0]) return undefined;
  const [, next, ...rest] = wanted;
  if (next === undefined) return [start];
  if (next !== SKIP) {
    const following = source.findIndex((line, at) => at > start && line.trim() !== '');
    const tail = matchAt([next, ...rest], source, following);
    return tail && [start, ...tail];
  }
  for (let at = start + 1; at < source.length; at++) {
    const tail = matchAt(rest, source, at);
    if (tail) return [start, at - 1, ...tail];
  }
  return undefined;
}

function replace(lines: Line[], match: number[], source: string[]): Replacement {
  const [first = 0] = match;
  const shift = indentOf(source[first] ?? '') - indentOf(lines.find(({ sign }) => sign !== '+')?.text ?? '');
  const result: string[] = [];
  let [next, matched] = [first, 0];
  for (const { sign, text } of lines) {
    if (sign === '+') {
      result.push(text && ' '.repeat(Math.max(0, indentOf(text) + shift)) + text.trimStart());
      continue;
    }
    const end = (match[matched++] ?? next) + 1;
    if (sign === '=') result.push(...source.slice(next, end));
    next = end;
  }
  // Kept lines at either end only say where. Another change may lean on them too.
  let [from, to] = [first, next];
  for (; from < to && result[0] === source[from]; from++) result.shift();
  for (; from < to && result.at(-1) === source[to - 1]; to--) result.pop();
  return { from, to, lines: result };
}

function whatIsMissing(wanted: string[], source: string[]): string {
  const present = source.map((line) => line.trim());
  const missing = wanted.find((line) => line !== SKIP && !present.includes(line));
  if (!missing) return `Expected these lines one after another, and found others between them:${quoted(wanted)}`;
  const nearest = closest(missing, present);
  return `Expected:${quoted([missing])}\nThe nearest is line ${present.indexOf(nearest) + 1}:${quoted([nearest])}`;
}
