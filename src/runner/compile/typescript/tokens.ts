import { parse } from 'sucrase/dist/parser/index.js';
import { IdentifierRole } from 'sucrase/dist/parser/tokenizer/index.js';
import { TokenType } from 'sucrase/dist/parser/tokenizer/types.js';

export interface Token {
  text: string;
  start: number;
  end: number;
  /** `type` is any part of a type, or of a declaration that leaves nothing behind. `modifier` is `private` and its like. */
  kind: 'type' | 'modifier' | 'enum' | 'name' | 'other';
  /** Whether it is a name whose value is used. */
  isUse: boolean;
  startsLine: boolean;
  /** How many brackets of any kind are open around it. */
  depth: number;
}

const { _public, _protected, _private, _readonly, _abstract, _override, _declare } = TokenType;
const MODIFIERS = [_public, _protected, _private, _readonly, _abstract, _override, _declare];
const USES = [IdentifierRole.Access, IdentifierRole.ObjectShorthand, IdentifierRole.ExportAccess];
const OPENS = /^(?:[([{]|\$\{)$/;
const CLOSES = /^[)\]}]$/;

/** A file as Sucrase's parser reads it, which tells types from code and forgives what only the type checker minds. */
export function tokensOf(source: string): Token[] {
  let [depth, previousEnd] = [0, 0];
  return parse(source, false, true, false).tokens.map(({ type, isType, identifierRole, start, end }) => {
    const text = type === TokenType.template ? '' : source.slice(start, end);
    const kind = isType || type === TokenType.nonNullAssertion ? 'type' : kindOf(type);
    const isUse = kind === 'name' && identifierRole !== null && USES.includes(identifierRole);
    if (CLOSES.test(text)) depth--;
    const token: Token = {
      text,
      start,
      end,
      kind,
      isUse,
      depth,
      startsLine: /\n/.test(source.slice(previousEnd, start)),
    };
    if (OPENS.test(text)) depth++;
    previousEnd = end;
    return token;
  });
}

function kindOf(type: TokenType): Token['kind'] {
  if (MODIFIERS.includes(type)) return 'modifier';
  return type === TokenType._enum ? 'enum' : type === TokenType.name ? 'name' : 'other';
}

/** The index of the bracket that closes the one at `open`. */
export function closerOf(tokens: Token[], open: number): number {
  let at = open + 1;
  while ((tokens[at]?.depth ?? -1) > (tokens[open]?.depth ?? 0)) at++;
  return at;
}

/** What stands between the bracket at `open` and its closer, split at its own commas. Each part ends with its comma. */
export function listIn(tokens: Token[], open: number): Token[][] {
  const parts: Token[][] = [[]];
  const inside = tokens.slice(open + 1, closerOf(tokens, open));
  for (const token of inside) {
    parts.at(-1)?.push(token);
    if (token.text === ',' && token.kind !== 'type' && token.depth === inside[0]?.depth) parts.push([]);
  }
  return parts.filter((part) => part.length > 0);
}

/** A name as the engine reads it: `caf\u00e9` is `café`. */
export function nameIn({ text }: Token): string {
  return text.replace(/\\u\{?([\da-f]{4}|[\da-f]+(?=\}))\}?/gi, (_all, code) =>
    String.fromCodePoint(Number(`0x${code}`)),
  );
}
