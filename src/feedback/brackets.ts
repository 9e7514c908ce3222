import type { Evidence, Explanation } from './problem.ts';

const CLOSER: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const OPENER: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

interface Bracket {
  character: string;
  line: number;
  indent: number;
}

/**
 * Finds the bracket that lacks a partner. A compiler notices a missing `}` only at the end of the file.
 * The indentation shows where it went missing: at the first `{` whose partner stands further left than it does.
 */
export function explainBrackets({ masked }: Evidence): Explanation | undefined {
  const open: Bracket[] = [];
  let closedLate: Bracket | undefined;
  let closedEarly: Bracket | undefined;
  for (const [index, text] of masked.split('\n').entries()) {
    const indent = text.search(/\S/);
    for (const { 0: character, index: column } of text.matchAll(/[()[\]{}]/g)) {
      const bracket = { character, line: index + 1, indent };
      if (character in CLOSER) {
        open.push(bracket);
        continue;
      }
      const partner = open.pop();
      if (!partner) return extra(character === '}' ? (closedEarly ?? bracket) : bracket);
      if (CLOSER[partner.character] !== character) {
        if (partner.character !== '{') return unclosed(partner);
        const isAwaited = open.some((outer) => CLOSER[outer.character] === character);
        return isAwaited ? unclosed(closedLate ?? partner) : extra(bracket);
      }
      if (character !== '}' || column !== indent) continue;
      if (indent < partner.indent) closedLate ??= partner;
      if (indent > partner.indent) closedEarly ??= bracket;
    }
  }
  const last = open.pop();
  return last && unclosed(last.character === '{' ? (closedLate ?? last) : last);
}

function unclosed({ character, line }: Bracket): Explanation {
  return { code: 'unclosed-bracket', values: { open: character, close: CLOSER[character] ?? '' }, line };
}

function extra({ character, line }: Bracket): Explanation {
  return { code: 'extra-bracket', values: { open: OPENER[character] ?? '', close: character }, line };
}
