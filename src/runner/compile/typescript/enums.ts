import type MagicString from 'magic-string';
import { parseModule } from '../tree.ts';
import { blank } from './erase.ts';
import { closerOf, listIn, type Token } from './tokens.ts';

/** Turns each enum into a function that fills an object. Its members are constants there, so one can use another. */
export function lowerEnums(code: MagicString, tokens: Token[]): void {
  /** The members so far of each enum, by its block and name: a second declaration adds to the first. */
  const known = new Map<string, string[]>();
  for (const [at, keyword] of tokens.entries()) {
    const [name, open] = tokens.slice(at + 1, at + 3);
    if (keyword.kind !== 'enum' || !name || open?.text !== '{') continue;
    const key = `${tokens.findLastIndex(({ depth }, index) => index < at && depth < keyword.depth)} ${name.text}`;
    const earlier = known.get(key);
    const head = tokens[at - 1]?.text === 'const' ? at - 1 : at;
    const start = earlier && tokens[head - 1]?.text === 'export' ? head - 1 : head;
    blank(code, tokens.slice(start, at + 3));
    const declare = earlier ? '' : `${keyword.depth === 0 ? 'var' : 'let'} ${name.text}`;
    code.appendLeft(open.end, `${declare};(__members=>{let __last=-1;const{${earlier ?? ''}}=__members;`);
    known.set(key, [
      ...(earlier ?? []),
      ...listIn(tokens, at + 2)
        .flatMap(splitAtNames)
        .flatMap((member) => lowerMember(code, member)),
    ]);
    code.appendLeft(tokens[closerOf(tokens, at + 2)]?.end ?? 0, `)(${name.text}??={});`);
  }
}

/** A comma that was left out between two members is forgiven. */
function splitAtNames(part: Token[]): Token[][] {
  const starts = part.flatMap(({ kind, isUse, depth }, at) => {
    const isName = kind === 'name' && !isUse && depth === part[0]?.depth && !part[at - 1]?.text.endsWith('.');
    return at === 0 || isName ? at : [];
  });
  return starts.map((start, index) => part.slice(start, starts[index + 1]));
}

/** Returns the member's name, if it can stand alone. */
function lowerMember(code: MagicString, member: Token[]): string[] {
  const [name, last] = [member[0] as Token, member.at(-1) as Token];
  const key = /^['"]/.test(name.text) ? name.text : `'${name.text}'`;
  const isBound = name.kind === 'name' && canBeConstant(name.text);
  code.update(name.start, name.end, member[1]?.text === '=' ? '__last' : '__last++');
  if (last.text === ',') blank(code, [last]);
  const record = `;__members[${key}]=__last;if(typeof __last!='string')__members[__last]=${key};`;
  code.appendLeft(last.end, isBound ? `${record}const ${name.text}=__last;` : record);
  return isBound ? [name.text] : [];
}

/** A member may be called `default` or `class`, and a constant may not. */
function canBeConstant(name: string): boolean {
  try {
    return Boolean(parseModule(`let ${name}`, new Set()));
  } catch {
    return false;
  }
}
