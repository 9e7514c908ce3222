import {
  acceptCompletion,
  closeBracketsKeymap,
  closeCompletion,
  completionKeymap,
  currentCompletions,
  selectedCompletion,
  selectedCompletionIndex,
} from '@codemirror/autocomplete';
import { defaultKeymap, historyKeymap, indentWithTab } from '@codemirror/commands';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, type KeyBinding, keymap } from '@codemirror/view';

/** Words that can end a line, and that the list of completions leaves out. */
const KEYWORDS = /^(?:this|true|false|null|else|return|break|continue|do|try)$/;

/** Nordic keyboards type { } [ ] \ | $ with AltGr, Ctrl+Alt or Option, so no shortcut may use Alt with a character. */
function leavesTypingAlone(binding: KeyBinding): boolean {
  const keys = [binding.key, binding.mac, binding.win, binding.linux];
  return !keys.some((key) => key && (/Alt-(?:\w+-)*.$/.test(key) || /[[\]\\|]$/.test(key)));
}

/** A name that is typed to its end needs no completing, so Enter after it is a new line, unless another has been picked. */
function closeOnWholeName(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const [typed] = /[\p{L}\d_$#]*$/u.exec(state.sliceDoc(state.doc.lineAt(head).from, head)) ?? [];
  const hasPickedAnother = selectedCompletionIndex(state) !== 0 && selectedCompletion(state)?.label !== typed;
  const isWhole = KEYWORDS.test(typed ?? '') || currentCompletions(state).some(({ label }) => label === typed);
  if (isWhole && !hasPickedAnother) closeCompletion(view);
  return false;
}

export function editorKeys(run: () => void): Extension {
  const runNow = (): boolean => {
    run();
    return true;
  };
  return [
    Prec.highest(
      keymap.of([
        { key: 'Enter', run: closeOnWholeName },
        ...completionKeymap.filter(leavesTypingAlone),
        { key: 'Tab', run: acceptCompletion },
      ]),
    ),
    keymap.of([
      { key: 'Mod-Enter', mac: 'Cmd-Enter', run: runNow },
      { mac: 'Ctrl-Enter', run: runNow },
      ...[...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap].filter(leavesTypingAlone),
      indentWithTab,
    ]),
    // Tab indents only once someone has begun to work here. A reader who tabs through the page passes by.
    Prec.highest(
      EditorView.domEventObservers({
        blur: (_event, view) => view.setTabFocusMode(true),
        mouseup: (_event, view) => view.setTabFocusMode(false),
        keydown({ key }, view) {
          if (key === 'Escape') view.setTabFocusMode(true);
          else if (key !== 'Tab' && key !== 'Shift') view.setTabFocusMode(false);
        },
      }),
    ),
  ];
}
