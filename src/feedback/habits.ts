import type { ProblemCode } from '#text/problems.ts';
import { lineAt } from '../runner/compile/mask.ts';
import { nearestName } from './nearest-name.ts';
import { type Edit, type Evidence, type Explanation, NAME } from './problem.ts';

/** Syntax from another language, or from maths. `write` gives the TypeScript for a match, where that is certain. */
interface Habit {
  code: ProblemCode;
  pattern: string;
  write?: (match: string[], isInClass: boolean) => string;
}

const PRIMITIVES: Record<string, string> = {
  int: 'number',
  long: 'number',
  float: 'number',
  double: 'number',
  String: 'string',
  bool: 'boolean',
  PVector: 'Vector',
};
const TYPE =
  '(?:int|long|float|double|boolean|bool|number|string|void|\\p{Lu}\\p{Ll}*\\p{L}*(?:<\\p{L}*>)?)(?:\\[\\])?';
const MODIFIERS = '(?:(?:public|private|protected|static|final)[ \\t]+)*';
const LINE = '(?<=^[ \\t]*)';

function typeFor(java: string): string {
  const [, item] = /^(?:\w*List<(\w+)>)$/.exec(java) ?? /^(\w+)\[\]$/.exec(java) ?? [];
  return item ? `${typeFor(item)}[]` : (PRIMITIVES[java] ?? java);
}

const parametersFor = (java: string): string =>
  java.replace(new RegExp(`(${TYPE})\\s+(${NAME})`, 'gu'), (_, type, name) => `${name}: ${typeFor(type)}`);
const keep = (modifiers: string): string => modifiers.replace('final', 'readonly').replace(/public\s+/, '');

const HABITS: Habit[] = [
  { code: 'processing-sketch', pattern: '^void\\s+(?:setup|draw)\\s*\\(' },
  { code: 'python-def', pattern: `${LINE}def\\s+${NAME}.*` },
  { code: 'python-comment', pattern: '#(?=\\s)', write: () => '//' },
  {
    code: 'java-for-each',
    pattern: `(?<=for\\s*\\(\\s*)(?:${TYPE}|const|let|var)\\s+(${NAME})\\s*:(?![^)]*(?:\\sof\\s|=))`,
    write: ([, name]) => `const ${name} of`,
  },
  {
    code: 'java-variable',
    pattern: `(?<=for\\s*\\(\\s*)${TYPE}\\s+(${NAME})(?=\\s*=|\\s+of\\s)`,
    write: ([, name]) => `let ${name}`,
  },
  {
    code: 'java-method',
    pattern: `${LINE}(${MODIFIERS})(${TYPE})[ \\t]+(${NAME})\\s*\\(([^()]*)\\)(?=\\s*\\{)`,
    write: ([, modifiers = '', type = '', name, given = ''], isInClass) =>
      `${isInClass ? keep(modifiers) : 'function '}${name}(${parametersFor(given)}): ${typeFor(type)}`,
  },
  {
    code: 'java-parameter',
    pattern: `(?<=^[ \\t]*(?:public\\s+|function\\s+)?${NAME}\\s*)\\(\\s*${TYPE}\\s+${NAME}[^()]*\\)`,
    write: ([given = '']) => parametersFor(given),
  },
  {
    code: 'java-variable',
    pattern: `${LINE}(${MODIFIERS})(${TYPE})[ \\t]+(${NAME})(?=\\s*[=;,]|[ \\t]*$)`,
    write: ([, modifiers = '', type = '', name], isInClass) =>
      `${isInClass ? keep(modifiers) : 'let '}${name}: ${typeFor(type)}`,
  },
  { code: 'java-number', pattern: '(?<![\\p{L}\\d_])(\\d+(?:\\.\\d+)?)[fdFD]\\b', write: ([, number = '']) => number },
  { code: 'java-cast', pattern: '\\((?:int|float|double)\\)(?=\\s*[\\p{L}\\d(])' },
  { code: 'python-for', pattern: `${LINE}for\\s+(?:const\\s+|let\\s+)?${NAME}\\s+(?:in|of)\\s.*` },
  { code: 'python-word', pattern: '\\belif\\b', write: () => 'else if' },
  {
    code: 'python-word',
    pattern: '(?<=[\\p{L}\\d)\\]]\\s+)(and|or)(?=\\s)',
    write: ([, word]) => (word === 'and' ? '&&' : '||'),
  },
  {
    code: 'python-word',
    pattern: '\\bis not\\b|\\bis(?=\\s+[\\p{L}\\d])',
    write: ([word]) => (word === 'is' ? '===' : '!=='),
  },
  { code: 'python-word', pattern: '\\bnot\\s+(?=[\\p{L}(])', write: () => '!' },
  { code: 'python-block', pattern: `${LINE}(?:\\}\\s*)?(?:if|else|while|for)\\b.*:[ \\t]*$` },
  {
    code: 'python-class',
    pattern: `(?<=\\bclass\\s+${NAME})\\s*\\(\\s*(${NAME})\\s*\\)`,
    write: ([, above]) => ` extends ${above}`,
  },
  { code: 'python-returns', pattern: '(?<=\\))\\s*->(?=\\s*\\p{L}+\\s*[{:])', write: () => ':' },
  { code: 'java-arrow', pattern: '->', write: () => '=>' },
  {
    code: 'condition-brackets',
    pattern: '(?<=\\b(?:if|while)[ \\t]+)([^\\s(].*?|\\(.*\\)\\s*(?:&&|\\|\\|).*?)(?=\\s*\\{[ \\t]*$|\\s+return\\b)',
    write: ([, test]) => `(${test})`,
  },
  { code: 'else-with-test', pattern: '\\belse(?=\\s*\\()', write: () => 'else if' },
  {
    code: 'sign-order',
    pattern: '=<|(?<=\\b(?:if|while)\\s*\\(.*)=>(?![^{]*\\)\\s*\\))|=!(?=\\s)',
    write: ([[, sign] = '']) => `${sign}=`,
  },
  {
    code: 'for-commas',
    pattern: '(?<=for\\s*\\(\\s*let\\s)[^;()]*,[^;]*,[^;]*(?=\\))',
    write: ([head = '']) => head.replaceAll(',', ';'),
  },
  {
    code: 'list-brackets',
    pattern: `(?<=(?:const|let)\\s+${NAME}(?:\\s*:[^=]+)?\\s*=)(?:\\s*(?:-?[\\d.]+|'[^']*'|"[^"]*"),(?=\\s))+\\s*(?:-?[\\d.]+|'[^']*'|"[^"]*")`,
    write: ([items = '']) => ` [${items.trim()}]`,
  },
  { code: 'length-bars', pattern: '(?<![|\\p{L}\\d)]\\s*)\\|[^|\\n]+\\|(?!\\|)' },
  {
    code: 'missing-times',
    pattern: '(?<![\\p{L}\\d_.])(\\d+(?:\\.\\d+)?)(?=\\p{L})(?!e[-+]?\\d|[xbo]\\w|n\\b)',
    write: ([, number]) => `${number} * `,
  },
  { code: 'this-declared', pattern: '\\b(?:let|const|var)\\s+(?=this\\.)', write: () => '' },
  {
    code: 'extends-word',
    pattern: `(?<=\\bclass\\s+${NAME})(?:\\s+(?:extend|Extends|extents|inherits)\\s|\\s*:\\s*)`,
    write: () => ' extends ',
  },
];

export function isDirectlyInClass(masked: string, offset: number): boolean {
  let depth = 0;
  for (let at = offset - 1; at >= 0; at--) {
    if (masked[at] === '}') depth++;
    if (masked[at] === '{' && depth-- === 0) return /\bclass\b[^{};]*$/.test(masked.slice(Math.max(0, at - 200), at));
  }
  return false;
}

/** A habit on the line that does not parse. Its repair covers the whole file, since a habit seldom comes alone. */
export function explainHabit({ source, masked, lineStart, line }: Evidence): Explanation | undefined {
  // Quotes are kept, so that a pattern can tell where text stands.
  const code = masked.replace(/./gs, (blank, at: number) =>
    /['"]/.test(source[at] ?? '') && line.length < 400 && at >= lineStart && at < lineStart + line.length
      ? (source[at] ?? '')
      : blank,
  );
  if (masked.split('\n').some(({ length }) => length > 400)) return undefined;
  const matchesOf = (pattern: string): RegExpExecArray[] => [...code.matchAll(new RegExp(pattern, 'gmu'))];
  for (const habit of HABITS) {
    const here = matchesOf(habit.pattern).find(({ index }) => index >= lineStart && index <= lineStart + line.length);
    if (!here) continue;
    const editFor = ({ write }: Habit, match: RegExpExecArray): Edit[] => {
      const [from, to] = [match.index, match.index + match[0].length];
      const typed = match.map((group = '') => source.substr(from + match[0].indexOf(group), group.length));
      return write ? [{ from, to, insert: write(typed, isDirectlyInClass(masked, from)) }] : [];
    };
    const kin = HABITS.filter((other) => other.code.split('-')[0] === habit.code.split('-')[0]);
    const edits = kin.flatMap((other) => matchesOf(other.pattern).flatMap((match) => editFor(other, match)));
    const apart = edits.filter(
      (edit, index) => !edits.slice(0, index).some(({ from, to }) => from < edit.to && edit.from < to),
    );
    const [own] = editFor(habit, here);
    return {
      code: habit.code,
      values: { wrong: here[0].trim(), right: own?.insert.trim() ?? '' },
      edits: own && apart,
    };
  }
  return undefined;
}

/** What a method is called when it was meant to be the constructor. */
export function isMeantAsConstructor(name: string, className: string | undefined): boolean {
  return (
    name !== 'constructor' &&
    (name === className || name === '__init__' || nearestName(name, ['constructor']) !== undefined)
  );
}

/** `super(…)` is allowed in one place only, and the parser says no more than that. */
export function explainStraySuper({ masked, lineStart, line, message }: Evidence): Explanation | undefined {
  if (!/^super\(\) call outside|^'super' keyword outside/.test(message)) return undefined;
  const above = masked.slice(0, lineStart + line.indexOf('super'));
  const owner = [...above.matchAll(new RegExp(`\\bclass\\s+(${NAME})([^{]*)`, 'gu'))].at(-1);
  const headings = [...above.matchAll(new RegExp(`(${NAME})\\s*\\([^()]*\\)[^{};()]*\\{`, 'gu'))];
  const method = headings.findLast(({ index }) => isDirectlyInClass(masked, index));
  const name = method?.[1] ?? '';
  if (!owner || !method) return undefined;
  if (!owner[2]?.includes('extends'))
    return { code: 'super-without-extends', values: { name: owner[1] ?? '' }, line: lineAt(masked, owner.index) };
  if (!isMeantAsConstructor(name, owner[1])) return { code: 'super-in-method', values: { name } };
  const edits = [{ from: method.index, to: method.index + name.length, insert: 'constructor' }];
  return { code: 'constructor-name', values: { name }, line: lineAt(masked, method.index), edits };
}
