import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, showTooltip, type Tooltip } from '@codemirror/view';
import { askLanguage } from './ask.ts';
import type { Cursor } from './language-tools.ts';
import { documentationCard } from './tooltips.ts';

const setSignature = StateEffect.define<Tooltip | null>();

const signature = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, docChanged, selection, changes }) {
    for (const effect of effects) if (effect.is(setSignature)) return effect.value;
    if (docChanged) return shown && { ...shown, pos: changes.mapPos(shown.pos) };
    return selection ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

/** Shows a call's parameters from the moment its bracket is typed until the cursor leaves it. */
export function signatureHelp(cursorAt: (state: EditorState, offset: number) => Cursor): Extension {
  return [
    signature,
    EditorView.focusChangeEffect.of((_state, isFocused) => (isFocused ? null : setSignature.of(null))),
    EditorView.updateListener.of(async ({ docChanged, state, view }) => {
      const pos = state.selection.main.head;
      const hasOpened = /[(,] ?$/.test(state.sliceDoc(Math.max(0, pos - 2), pos));
      if (!docChanged || !view.hasFocus || !(hasOpened || state.field(signature))) return;
      const found = await askLanguage((tools) => tools.signature(cursorAt(state, pos)));
      if (view.state.doc !== state.doc || view.state.selection.main.head !== pos || !view.hasFocus) return;
      const tooltip = found && { pos, above: true, create: () => ({ dom: documentationCard(found, found.active) }) };
      view.dispatch({ effects: setSignature.of(tooltip ?? null) });
    }),
  ];
}
