import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/javascript';

export const typescriptParser = parser.configure({ dialect: 'ts' });

/** One set of colours for the editor and for code in the prose. */
export const codeColours = tagHighlighter([
  { tag: [tags.keyword, tags.self, tags.bool, tags.null], class: 'code-keyword' },
  { tag: [tags.number, tags.string], class: 'code-value' },
  { tag: tags.comment, class: 'code-comment' },
  { tag: [tags.typeName, tags.className], class: 'code-type' },
  {
    tag: [tags.definition(tags.propertyName), tags.function(tags.definition(tags.variableName))],
    class: 'code-definition',
  },
]);

export interface Token {
  text: string;
  className: string;
}

/** Code as lines of coloured pieces. */
export function highlightLines(source: string): Token[][] {
  const lines: Token[][] = [[]];
  highlightCode(
    source,
    typescriptParser.parse(source),
    codeColours,
    (text, className) => lines.at(-1)?.push({ text, className }),
    () => lines.push([]),
  );
  return lines;
}
