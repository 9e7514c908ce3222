import type { Range, Text } from '@codemirror/state';
import { Decoration, WidgetType } from '@codemirror/view';

/** Something to show under a line. It is no part of the text. */
export interface LineNote {
  line: number;
  element: HTMLElement;
}

class NoteWidget extends WidgetType {
  private readonly element: HTMLElement;

  constructor(element: HTMLElement) {
    super();
    this.element = element;
  }

  toDOM(): HTMLElement {
    return this.element;
  }
}

export function noteUnder({ line, element }: LineNote, doc: Text): Range<Decoration> {
  const widget = Decoration.widget({ widget: new NoteWidget(element), block: true, side: 1 });
  return widget.range(doc.line(Math.min(line, doc.lines)).to);
}
