import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The known name that `typed` is most likely a slip for, if one is close enough. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const lower = typed.toLowerCase();
  let nearest: string | undefined;
  let shortest = typed.length <= 2 ? 0.5 : typed.length <= 5 ? 1.5 : 2.5;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const edits = distance(lower, candidate);
    // Two letters swapped is one slip of the fingers, though it takes two edits.
    const slips = edits === 2 && sortedLetters(lower) === sortedLetters(candidate) ? 1 : edits;
    if (name !== typed && slips < shortest) [nearest, shortest] = [name, slips];
  }
  return nearest;
}
