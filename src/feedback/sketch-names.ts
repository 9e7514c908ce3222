import { lineAt } from '../runner/compile/mask.ts';
import { nearestName } from './nearest-name.ts';
import { FOREIGN_NAMES } from './other-languages.ts';
import { type Edit, type Evidence, type Explanation, replaceOnLine, whole } from './problem.ts';

/** Processing's names. */
const IN_P5 = new Map([
  ['PVector', 'p5.Vector'],
  ['pushMatrix', 'push'],
  ['popMatrix', 'pop'],
]);

/** In a sketch, all files share their names with each other and with p5. */
export function explainInSketch(
  name: string,
  evidence: Evidence,
  rename: (right: string) => Edit[] | undefined,
): Explanation {
  const { program = {}, masked, fault, line } = evidence;
  const has = (pattern: string, text = masked): RegExpExecArray | null =>
    new RegExp(
      pattern.replace('NAME', () => whole(name)),
      'u',
    ).exec(text);
  const isAssigned = has('(?:^|[(;{])\\s*NAME\\s*(?:=(?!=)|of\\b|in\\b)', line);
  if (has('\\bthis\\.NAME') && !has('for\\s*\\(\\s*NAME', line))
    return { code: 'missing-this', values: { name, right: name }, edits: rename(`this.${name}`) };
  if (isAssigned)
    return {
      code: 'not-declared',
      values: { name },
      edits: replaceOnLine(evidence, `(?<=(?:^|[(;{])\\s*)${whole(name)}(?=\\s*(?:=(?!=)|of\\b|in\\b))`, `let ${name}`),
    };
  const declared = has('\\b(?:let|const|var)\\s+NAME');
  if (declared) return { code: 'out-of-scope', values: { name, line: String(lineAt(masked, declared.index)) } };
  const [language, right = ''] = FOREIGN_NAMES.get(name) ?? [];
  if (language === 'Processing') return { code: 'misspelt-name', values: { name, right: IN_P5.get(name) ?? right } };
  // The investigator, which has the last word, runs beside p5, and so has p5's names among its globals.
  const known = [
    ...Object.values(program).flatMap(({ exports }) => exports),
    ...(program[fault.place?.file ?? '']?.variables ?? []),
    ...Object.keys(globalThis).filter(() => !/^\p{Lu}\p{Ll}/u.test(name)),
  ];
  const near = nearestName(
    name,
    known.filter((one) => one !== name),
  );
  // A class that is missing is far more often in a file that was not pasted than misspelt.
  const isSlip = near && /^\p{Lu}/u.test(near) === /^\p{Lu}/u.test(name);
  return isSlip
    ? { code: 'misspelt-name', values: { name, right: near }, edits: rename(near) }
    : { code: 'p5-unknown-name', values: { name } };
}
