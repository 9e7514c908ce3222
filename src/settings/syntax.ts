import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { settingsText } from '#text/settings.ts';
import { excerpt, SettingsError } from './settings-error.ts';

export interface Parsed {
  root: Node;
  lineOf(node: Node): number;
  textOf(node: Node): string;
}

/** Comments and strings come first, so that what is inside them is left alone. */
const TOKENS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|[“”„]([^“”"\n]*)[“”"]?|([^\S\n\t ]|\u200b)|([−–])/g;

function straightened(text: string): string {
  return text.replace(TOKENS, (token, quoted?: string, space?: string, dash?: string) => {
    if (quoted !== undefined) return `"${quoted}"`;
    return space ? ' ' : dash ? '-' : token;
  });
}

function attempt(text: string): { text: string; root: Node | undefined; error: ParseError | undefined } {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  return { text, root, error: errors[0] };
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function explain(text: string, { error, offset }: ParseError): SettingsError {
  const { syntax } = settingsText;
  const before = text.slice(0, offset).trimEnd();
  const found = excerpt(text.slice(offset, offset + 50).split('\n')[0] ?? '');
  const code = printParseErrorCode(error);
  if (text.slice(offset).trim() === '') return new SettingsError(syntax.cutShort, {}, lineAt(text, before.length));
  // The parser notices a missing comma at the next key, which is usually a line further down.
  if (code === 'CommaExpected') return new SettingsError(syntax.comma, { found }, lineAt(text, before.length));
  const isDecimalComma = /\d,$/.test(text.slice(Math.max(0, offset - 2), offset)) && /^\d/.test(found);
  const sentence = isDecimalComma
    ? syntax.decimalComma
    : code === 'UnexpectedEndOfString'
      ? syntax.openQuote
      : syntax.other;
  return new SettingsError(sentence, { found }, lineAt(text, offset));
}

/** Parses JSON as people type it: with comments, trailing commas, curly quotes and any line ends. */
export function parseLoosely(typed: string): Parsed {
  // Settings that are copied from a chat often bring their code fence along.
  const plain = typed.replace(/\r\n?/g, '\n').replace(/^```\w*$/gm, '');
  if (plain.trim() === '') throw new SettingsError(settingsText.empty);
  let result = attempt(plain);
  if (result.error) result = attempt(straightened(plain));
  if (result.error) {
    // A string that opens with a straight quote may close with a curly one.
    const last = attempt(straightened(plain.replace(/[“”„]/g, '"')));
    if (!last.error || last.error.offset > result.error.offset) result = last;
  }
  const { text, root, error } = result;
  if (!text.includes('{')) throw new SettingsError(settingsText.notSettings);
  if (error) throw explain(text, error);
  if (root?.type !== 'object') throw new SettingsError(settingsText.notSettings);
  return {
    root,
    lineOf: ({ offset }) => lineAt(text, offset),
    textOf: ({ offset, length }) => excerpt(text.slice(offset, offset + length)),
  };
}
