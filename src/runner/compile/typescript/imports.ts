import type MagicString from 'magic-string';
import { blank } from './erase.ts';
import { closerOf, listIn, nameIn, type Token } from './tokens.ts';

const isText = (token: Token | undefined): boolean => /^['"]/.test(token?.text ?? '');

/** Blanks out what is imported or exported only as a type. As in `tsc`, an import that is never used goes too. */
export function eraseTypeImports(code: MagicString, tokens: Token[]): void {
  const used = new Set(tokens.filter(({ isUse }) => isUse).map(nameIn));
  for (const [at, { text, depth, kind }] of tokens.entries()) {
    if (depth > 0 || kind !== 'other' || tokens[at - 1]?.text === '.') continue;
    if (text === 'import') eraseImport(code, tokens, at, used);
    if (text === 'export') eraseExport(code, tokens, at);
  }
}

function eraseImport(code: MagicString, tokens: Token[], at: number, used: Set<string>): void {
  const [keyword, first, second, third] = tokens.slice(at, at + 4);
  if (!keyword || !first || isText(first) || ['(', '.'].includes(first.text)) return;
  const isOnlyTypes = first.text === 'type' && second?.text !== ',' && second?.text !== '=' && !isText(third);
  if (second?.text === '=' || third?.text === '=') {
    // `import Short = Long.Name`
    let end = at + (second?.text === '=' ? 4 : 5);
    while (tokens[end]?.text === '.') end += 2;
    if (tokens[end]?.text === '(' && !tokens[end]?.startsLine) end = closerOf(tokens, end) + 1;
    const isExported = tokens[at - 1]?.text === 'export';
    if (!isOnlyTypes && (isExported || used.has(nameIn(first)))) blank(code, [keyword], 'const');
    else blank(code, tokens.slice(at - Number(isExported), end), ';');
    return;
  }

  const from = tokens.findIndex((token, index) => index > at && token.depth === 0 && isText(token));
  const open = tokens.findIndex((token, index) => index > at && index < from && token.text === '{');
  const named = open < 0 ? [] : listIn(tokens, open);
  const others = tokens.slice(at + 1, open < 0 ? from - 1 : open).filter(({ kind }) => kind === 'name');
  const isWanted = (name: Token | undefined): boolean => name?.kind === 'name' && used.has(nameIn(name));
  const unwanted = named.filter((part) => !isWanted(part.findLast(({ text }) => text !== ',')));
  if (isOnlyTypes || (unwanted.length === named.length && !others.some(isWanted))) {
    blank(code, tokens.slice(at, from + 1), ';');
  } else blank(code, unwanted.flat());
}

function eraseExport(code: MagicString, tokens: Token[], at: number): void {
  const [first, second] = tokens.slice(at + 1, at + 3);
  if (first?.text === '{') {
    blank(
      code,
      listIn(tokens, at + 1).flatMap((part) => (part[0]?.kind === 'type' ? part : [])),
    );
  } else if (first?.text === 'type' && (second?.text === '{' || second?.text === '*')) {
    let end =
      second.text === '{' ? closerOf(tokens, at + 2) : tokens.findIndex((one, index) => index > at && isText(one));
    if (tokens[end + 1]?.text === 'from' && isText(tokens[end + 2])) end += 2;
    blank(code, tokens.slice(at, end + 1), ';');
  }
}
