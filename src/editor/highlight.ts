import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { WRAP_POINTS, wrapClassOf } from './wrapping.ts';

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

function withWrapPoints(tokens: Token[]): Token[] {
  const points = [
    ...tokens
      .map(({ text }) => text)
      .join('')
      .matchAll(WRAP_POINTS),
  ].map(({ index }) => index);
  let end = 0;
  return tokens.flatMap(({ text, className }) => {
    const start = end;
    end += text.length;
    const pieces: Token[] = [];
    let done = 0;
    for (const at of points.filter((point) => point >= start && point < end).map((point) => point - start)) {
      const point = text.charAt(at);
      pieces.push(
        { text: text.slice(done, at), className },
        { text: point, className: `${className} ${wrapClassOf(point)}`.trim() },
      );
      done = at + 1;
    }
    return [...pieces, { text: text.slice(done), className }].filter((piece) => piece.text);
  });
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
  return lines.map(withWrapPoints);
}
