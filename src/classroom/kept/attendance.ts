import { namesOf } from '../names.ts';
import type { Student } from '../roster.ts';

export interface Attendance {
  /** On the list, with no hand-in. */
  missing: string[];
  /** With a hand-in that fits nobody on the list, or several. */
  unlisted: string[];
}

/** School systems and foreign keyboards spell Søren as Soren or Soeren, and Åse as Ase or Aase. */
function wordsOf(name: string): string[] {
  const folded = name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  return (
    folded
      .replace(/ø|oe/g, 'o')
      .replace(/æ/g, 'ae')
      .replace(/aa/g, 'a')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** One name on each line. A row from a spreadsheet may also have a number and an e-mail address, which are left out. */
export function namesInList(list: string): string[] {
  const names = list.split(/[\r\n]+/).map((line) =>
    line
      .replace(/^\s*\d+[.)]\s+/, '')
      .split(/[\t;]|,(?=[^,]*@)/)
      .map((cell) => cell.trim())
      .filter((cell) => /\p{L}/u.test(cell) && !cell.includes('@'))
      .join(' '),
  );
  return names.filter(Boolean);
}

const holds = (whole: string[], part: string[]): boolean =>
  part.length > 0 && part.every((word) => whole.includes(word));

/** Canvas writes `lastfirst`, as one word. */
const isRunTogether = (listed: string[], given: string[]): boolean =>
  listed.some((_, at) => [...listed.slice(at), ...listed.slice(0, at)].join('') === given.join(''));

/** Who on the list a name stands for. A part of a name counts only if it fits one of them. */
function matches(name: string, listed: string[][]): number[] {
  const where = (fits: (words: string[]) => boolean): number[] =>
    listed.flatMap((words, at) => (fits(words) ? at : []));
  const one = (given: string[]): number[] => {
    const same = where((words) => (holds(given, words) && holds(words, given)) || isRunTogether(words, given));
    const alike = where((words) => holds(words, given) || holds(given, words));
    return same.length > 0 ? same : alike.length === 1 ? alike : [];
  };
  const members = name.split(/[,&+/]|\s(?:og|and)\s/i).map(wordsOf);
  const whole = where((words) => holds(words, wordsOf(name)) && holds(wordsOf(name), words));
  return whole.length > 0 ? whole : members.flatMap(one);
}

/** Whether a file's path has a whole name from the list in it. */
export const isNamedIn = (path: string, name: string): boolean => holds(wordsOf(path), wordsOf(name));

export function attendanceOf(list: string, students: Student[]): Attendance {
  const names = namesInList(list);
  const listed = names.map(wordsOf);
  const present = new Set<number>();
  const unlisted = students.filter((student) => {
    const found = new Set(namesOf(student).flatMap((name) => matches(name, listed)));
    // Of two on the list with the same name, a hand-in answers for one.
    const taken = new Set<string>();
    for (const at of found) {
      const name = listed[at]?.toSorted().join() ?? '';
      if (present.has(at) || taken.has(name)) continue;
      present.add(at);
      taken.add(name);
    }
    return found.size === 0;
  });
  return {
    missing: names.filter((_, at) => !present.has(at)),
    unlisted: names.length > 0 ? unlisted.map(({ name }) => name) : [],
  };
}
