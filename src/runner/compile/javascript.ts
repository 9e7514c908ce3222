import type { Comment, Program as Tree } from 'acorn';
import MagicString from 'magic-string';
import { isP5File } from '../program.ts';
import { maskText } from './mask.ts';
import { refuseJavaScript, refuseTypeScript } from './refusals.ts';
import { parseLoosely, parseModule } from './tree.ts';
import { lowerEnums } from './typescript/enums.ts';
import { eraseTypes } from './typescript/erase.ts';
import { eraseTypeImports } from './typescript/imports.ts';
import { ATTRIBUTE_MARK, lowerParameterAttributes } from './typescript/parameter-attributes.ts';
import { type Token, tokensOf } from './typescript/tokens.ts';

/** A TypeScript file as a JavaScript module, with every line where it was. */
export interface JavaScript {
  /** Open to more changes, at the places that `tree` gives. */
  code: MagicString;
  tree: Tree;
  comments: Comment[];
  /** Every word that was erased. One that is exported, and not declared, was a type. */
  typeNames: Set<string>;
}

/** Throws a `Refusal`, or the parser's own error. */
export function toJavaScript(source: string, file: string): JavaScript {
  if (!isP5File(file)) return fromTypeScript(source);
  try {
    return fromLooseScript(source);
  } catch (error) {
    // Some sketches have types. For the others, the first complaint is the true one.
    try {
      return fromTypeScript(source);
    } catch {
      throw error;
    }
  }
}

/** A sketch's file as a browser can run it: as it is, unless it has types. */
export function withoutTypes(source: string): string {
  try {
    return parseLoosely(source) && source;
  } catch {
    return fromTypeScript(source).code.toString();
  }
}

export const ASYNC_SETUP = /\basync\s+function\s+setup\b|\bsetup\s*=\s*async\b/;

/** p5 2 waits for its pictures in an `async setup`. Here they are ready at once, and a step cannot wait. */
function fromLooseScript(written: string): JavaScript {
  const masked = maskText(written);
  const waits = ASYNC_SETUP.test(masked);
  const source = waits
    ? written.replace(/\b(?:async|await)\b/g, (word, at: number) => (masked.startsWith(word, at) ? '     ' : word))
    : written;
  const comments: Comment[] = [];
  return { code: new MagicString(source), tree: parseLoosely(source, comments), comments, typeNames: new Set() };
}

function fromTypeScript(written: string): JavaScript {
  const source = written.replace(/^#!/, '//');
  const tokens = tokensOf(source);
  refuseTypeScript(tokens, source);
  const erased = new MagicString(source);
  eraseTypes(erased, tokens);
  eraseTypeImports(erased, tokens);
  lowerEnums(erased, tokens);
  for (const { start } of tokens.filter((_token, at) => isParameterAttribute(tokens, at))) {
    erased.prependRight(start, ATTRIBUTE_MARK);
  }

  const code = new MagicString(erased.toString());
  const comments: Comment[] = [];
  const typeNames = new Set(
    tokens.flatMap(({ text, start, end }) => (text && !erased.slice(start, end).includes(text) ? text : [])),
  );
  // Sucrase lets many syntax errors through, and Acorn does not.
  const tree = parseModule(code.original, typeNames, comments);
  refuseJavaScript(tree);
  lowerParameterAttributes(code, tree);
  const isWritten = ({ start }: Comment): boolean => !code.original.startsWith(ATTRIBUTE_MARK, start);
  return { code, tree, comments: comments.filter(isWritten), typeNames };
}

function isParameterAttribute(tokens: Token[], at: number): boolean {
  let before = at - 1;
  while (tokens[before]?.kind === 'modifier') before--;
  return before < at - 1 && tokens[at]?.kind !== 'modifier' && ['(', ','].includes(tokens[before]?.text ?? '');
}
