import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { WRAP_POINTS, wrapClassOf } from './wrapping.ts';

/** How much further in than its line's start a wrapped part begins, in letters. */
const HANG = 2;
/** Deeper than this, there would be no room left on a phone. */
const DEEPEST = 16;

const pointMarker = new MatchDecorator({
  // A copy, since this moves `lastIndex`, and the listings use the same pattern.
  regexp: new RegExp(WRAP_POINTS),
  decoration: ([point]) => Decoration.mark({ class: wrapClassOf(point) }),
});

const wrapPoints = ViewPlugin.define(
  (view) => ({
    marks: pointMarker.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = pointMarker.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** Wraps long lines under their own indentation, so that the shape of the code can still be seen. */
export const hangingLines = [
  EditorView.lineWrapping,
  wrapPoints,
  EditorView.decorations.compute(['doc'], ({ doc, tabSize }) => {
    let from = 0;
    const lines = [...doc.iterLines()].map((text) => {
      const indent = (/^\s*/.exec(text)?.[0] ?? '').replaceAll('\t', ' '.repeat(tabSize)).length;
      const line = Decoration.line({ attributes: { style: `--hang: ${Math.min(indent, DEEPEST) + HANG}ch` } }).range(
        from,
      );
      from += text.length + 1;
      return line;
    });
    return Decoration.set(lines);
  }),
];
