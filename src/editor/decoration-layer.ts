import { type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

/** Decorations that are set from outside, and then follow the text. */
export class DecorationLayer {
  private readonly effect = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (shown, { effects, changes }) => effects.find((one) => one.is(this.effect))?.value ?? shown.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, decorations: Range<Decoration>[]): void {
    view.dispatch({ effects: this.effect.of(Decoration.set(decorations, true)) });
  }
}
