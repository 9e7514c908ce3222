import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';

const typescript = parser.configure({ dialect: 'ts' });

/** A comment or a text in quotes. Comments on lines that follow each other are one. */
export interface CodeWords {
  from: number;
  to: number;
  /** As it is written, but with no indentation. */
  text: string;
  /** Whether every language must have it. Any other text in quotes may be a name. */
  isProse: boolean;
}

const MARK = /^\/\/ (?:#(?:end)?region|@ready-made)/;
const unindented = (text: string): string => text.replace(/\n +/g, '\n').replace(/\n\*/g, '\n *');

/** The name of the function that this is the first argument of. */
function calledWith(node: SyntaxNode, source: string): string | undefined {
  const list = node.parent;
  if (list?.name !== 'ArgList' || node.prevSibling?.name !== '(') return undefined;
  return /\w+$/.exec(source.slice(list.parent?.from, list.from))?.[0];
}

export function wordsIn(source: string): CodeWords[] {
  const found: CodeWords[] = [];
  const startsLine = (at: number): boolean => source.slice(source.lastIndexOf('\n', at) + 1, at).trim() === '';
  typescript.parse(source).iterate({
    enter({ name, from, to, node }) {
      const text = source.slice(from, to);
      if (name === 'String' || name === 'TemplateString') {
        const callee = calledWith(node, source);
        const words = text.replace(/\$\{[^}]*\}/g, '');
        const isProse = /[a-z]{2}/.test(words) && (/ /.test(words) || callee === 'text' || callee === 'log');
        // A slider's label is what its setting is saved under.
        if (callee !== 'slider') found.push({ from, to, text, isProse });
        return false;
      }
      if (!/^(Line|Block)Comment$/.test(name) || MARK.test(text)) return true;
      const last = found.at(-1);
      const follows =
        last?.text.startsWith('//') && startsLine(last.from) && /^\n *$/.test(source.slice(last.to, from));
      const start = last && follows && name === 'LineComment' ? (found.pop()?.from ?? from) : from;
      const whole = unindented(source.slice(start, to));
      found.push({ from: start, to, text: whole, isProse: /(?<![@\w])[a-z]{2}/i.test(whole) });
      return true;
    },
  });
  return found;
}

/** The same code, line for line, with the words that `table` has. */
export function translateCode(source: string, table: ReadonlyMap<string, string>): string {
  if (table.size === 0) return source;
  return wordsIn(source).reduceRight((code, { from, to, text }) => {
    const indent = /^ */.exec(source.slice(source.lastIndexOf('\n', from) + 1))?.[0] ?? '';
    const words = table.get(text)?.replaceAll('\n', `\n${indent}`);
    return words === undefined ? code : code.slice(0, from) + words + code.slice(to);
  }, source);
}
