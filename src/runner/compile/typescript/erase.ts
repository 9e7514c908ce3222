import type MagicString from 'magic-string';
import { closerOf, type Token } from './tokens.ts';

/** A run of types that starts with one of these belongs to the code before it. Any other is a declaration of its own. */
const ATTACHED = [':', '?', '!', '<', 'as', 'satisfies', 'implements', 'this'];
/** On a new line these would carry on an expression, though they cannot carry on a type. */
const CARRIES_ON = ['(', '[', '`'];
const FIELDS_THAT_READ_AS_KEYWORDS = ['get', 'set', 'static', 'async'];

/** Puts spaces in place of some tokens, after `first` if that is given. */
export function blank(code: MagicString, tokens: Token[], first = ''): void {
  for (const [index, { start, end }] of tokens.entries()) {
    const spaces = code.original.slice(start, end).replace(/[^\n]/g, ' ');
    if (end > start) code.update(start, end, index === 0 ? first + spaces.slice(first.length) : spaces);
  }
}

/** Blanks out the types. Where what is left would run together and mean something else, a sign is put in. */
export function eraseTypes(code: MagicString, tokens: Token[]): void {
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    if (kind !== 'type' && kind !== 'modifier') continue;
    let end = at + 1;
    while (text !== '!' && tokens[end]?.kind === kind) end++;
    if (kind === 'type') eraseRun(code, tokens, at, end);
    else eraseModifiers(code, tokens, at, end);
    at = end - 1;
  }
}

function eraseRun(code: MagicString, tokens: Token[], from: number, to: number): void {
  const run = tokens.slice(from, to);
  const [before, first, last, after] = [tokens[from - 1], run[0] as Token, run.at(-1) as Token, tokens[to]];
  const spansLines = [...run, after].some((token) => token?.startsLine);
  const isInList = before?.text === '(' || before?.text === ',';
  const endsStatement = !ATTACHED.includes(first.text)
    ? !isInList
    : after?.startsLine &&
      (['as', 'satisfies'].includes(first.text)
        ? CARRIES_ON.includes(after.text)
        : FIELDS_THAT_READ_AS_KEYWORDS.includes(before?.text ?? '') &&
          after.depth === first.depth &&
          first.text !== '<');
  blank(code, run, endsStatement ? ';' : '');

  if (spansLines && before?.text === ')' && after?.text === '=>') {
    // No line may end between an arrow and its parameters.
    blank(code, [before]);
    code.appendLeft(last.end, after.startsLine ? '' : ')').prependRight(after.start, after.startsLine ? ')' : '');
  } else if (first.text === '<' && spansLines && ['return', 'throw'].includes(before?.text ?? '')) {
    code.appendLeft(first.start, ' 0,');
  } else if (first.text === '<' && before?.text === '=>' && after?.text === '{') {
    code.appendLeft(first.start, '(').appendLeft(tokens[closerOf(tokens, to)]?.end ?? 0, ')');
  }
}

function eraseModifiers(code: MagicString, tokens: Token[], from: number, to: number): void {
  const before = tokens[from - 1];
  const run = tokens.slice(from, to);
  const startsMember = run[0]?.startsLine && !['(', ',', 'static', 'export', 'default'].includes(before?.text ?? '');
  blank(code, run, startsMember ? ';' : '');
  if (!run.some(({ text }) => text === 'declare' || text === 'abstract')) return;

  // Such a field only tells the type checker something. Left in, it would be set to `undefined`.
  let name = to;
  while (tokens[name]?.kind === 'modifier' || tokens[name]?.text === 'static') name++;
  const nameEnd = (tokens[name]?.text === '[' ? closerOf(tokens, name) : name) + 1;
  let next = nameEnd;
  while (tokens[next]?.kind === 'type' && !(tokens[next]?.startsLine && tokens[next - 1]?.text === ';')) next++;
  const { text = '', startsLine = false } = tokens[next] ?? {};
  const isField = tokens[name]?.text !== 'class' && text !== '=' && (startsLine || text === ';' || text === '}');
  if (isField) blank(code, [...(before?.text === 'static' ? [before] : []), ...tokens.slice(to, nameEnd)]);
}
