import { Decoration, EditorView } from '@codemirror/view';

/** What stands where the student is to fill something in. To the language it is a name, so the rest still compiles. */
export const BLANK = '___';

const mark = Decoration.mark({ class: 'blank' });

/** Makes blanks easy to see. A click selects one whole, so that typing replaces it. */
export const blanks = [
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      [...doc.toString().matchAll(new RegExp(`\\b${BLANK}\\b`, 'g'))].map(({ index }) =>
        mark.range(index, index + BLANK.length),
      ),
    ),
  ),
  EditorView.domEventHandlers({
    click({ target }, view) {
      const blank = (target as Element).closest('.blank');
      if (!blank || !view.state.selection.main.empty) return;
      const anchor = view.posAtDOM(blank);
      view.dispatch({ selection: { anchor, head: anchor + BLANK.length } });
    },
  }),
];
