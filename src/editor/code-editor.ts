import { autocompletion, type CompletionSource, closeBrackets } from '@codemirror/autocomplete';
import { history, isolateHistory } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightActiveLine, lineNumbers, tooltips } from '@codemirror/view';
import { editorPhrases } from '#text/editor.ts';
import type { SourceFiles } from '../runner/program.ts';
import { blanks } from './blanks.ts';
import { DecorationLayer } from './decoration-layer.ts';
import { hangingLines } from './hanging-lines.ts';
import { codeColours } from './highlight.ts';
import { editorKeys } from './keys.ts';
import type { assistance } from './language/assistance.ts';
import { type LineNote, noteUnder } from './line-notes.ts';

export interface OpenFile {
  /** Each key has its own cursor and undo history. */
  key: string;
  name: string;
  text: string;
  isReadOnly: boolean;
  /** What a screen reader calls the editor. */
  label: string;
}

export interface LineMark {
  from: number;
  to: number;
  kind: 'error' | 'advice' | 'method';
}

export interface EditorOwner {
  sources(): SourceFiles;
  edit(name: string, text: string): void;
  run(): void;
}

const fetchHelp = () => import('./language/assistance.ts').catch(() => undefined);
const NO_HELP: Extension = [];
const help = new Compartment();
const fromOutside = Annotation.define<boolean>();
const [marks, notes] = [new DecorationLayer(), new DecorationLayer()];

/** One CodeMirror view that shows one file at a time. */
export class CodeEditor {
  private readonly view: EditorView;
  private readonly owner: EditorOwner;
  private readonly states = new Map<string, EditorState>();
  private key: string | undefined;
  private name = '';
  private assistance: typeof assistance | undefined;

  constructor(parent: HTMLElement, owner: EditorOwner) {
    this.owner = owner;
    this.view = new EditorView({ parent });
    this.view.setTabFocusMode(true);
    for (const type of ['focusin', 'pointerover']) this.view.dom.addEventListener(type, () => void this.loadHelp());
  }

  /** Shows a file. If its text was changed elsewhere, the change is made here too, and can be undone. */
  show(file: OpenFile): void {
    const { view } = this;
    if (file.key !== this.key) {
      if (this.key) this.states.set(this.key, view.state);
      [this.key, this.name] = [file.key, file.name];
      view.setState(this.states.get(file.key) ?? this.stateFor(file));
      this.addHelp();
    }
    const old = view.state.doc.toString();
    if (old === file.text) return;
    view.dispatch({
      changes: difference(old, file.text),
      annotations: [fromOutside.of(true), isolateHistory.of('full')],
    });
  }

  mark(lines: LineMark[]): void {
    const { doc } = this.view.state;
    const decorations = lines.flatMap(({ from, to, kind }) =>
      Array.from({ length: Math.max(0, Math.min(to, doc.lines) - from + 1) }, (_, index) =>
        Decoration.line({ class: `line-${kind}` }).range(doc.line(from + index).from),
      ),
    );
    marks.show(this.view, decorations);
  }

  annotate(wanted: LineNote[]): void {
    notes.show(
      this.view,
      wanted.map((note) => noteUnder(note, this.view.state.doc)),
    );
  }

  /** Scrolls the editor to a line, and never the page. */
  reveal(line: number, takeFocus: boolean): void {
    const { view } = this;
    const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    const scroll = (): void => {
      const { top, bottom } = view.lineBlockAt(Math.min(from, view.state.doc.length));
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top < scrollTop || bottom > scrollTop + clientHeight - 40) view.scrollDOM.scrollTop = top - clientHeight / 4;
    };
    scroll();
    // The heights of lines are guesses until they have been drawn.
    view.requestMeasure({ read: () => undefined, write: scroll });
    if (!takeFocus) return;
    view.dispatch({ selection: { anchor: to } });
    view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  /** Completion, hover docs and type advice are fetched when the student first comes near. The editor works without them. */
  private async loadHelp(): Promise<void> {
    this.assistance ??= (await fetchHelp())?.assistance;
    if (this.view.dom.isConnected) this.addHelp();
  }

  private addHelp(): void {
    const { view, owner } = this;
    if (!this.assistance || help.get(view.state) !== NO_HELP) return;
    view.dispatch({ effects: help.reconfigure(this.assistance(this.name, () => owner.sources())) });
  }

  private stateFor({ name, text, isReadOnly, label }: OpenFile): EditorState {
    const { owner } = this;
    // In place from the start, so that what is typed while the help is on its way is completed too.
    const complete: CompletionSource = async (context) =>
      (await fetchHelp())?.complete(context, name, owner.sources()) ?? null;
    return EditorState.create({
      doc: text,
      extensions: [
        typescriptLanguage,
        syntaxHighlighting(codeColours),
        lineNumbers(),
        highlightActiveLine(),
        history(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        autocompletion({ override: [complete], defaultKeymap: false }),
        marks.extension,
        notes.extension,
        tooltips({ position: 'fixed' }),
        hangingLines,
        blanks,
        EditorState.phrases.of(editorPhrases),
        EditorState.readOnly.of(isReadOnly),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        editorKeys(() => owner.run()),
        help.of(NO_HELP),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isTyped = docChanged && !transactions.some((transaction) => transaction.annotation(fromOutside));
          if (isTyped) owner.edit(name, state.doc.toString());
        }),
      ],
    });
  }
}

/** The one change that turns `old` into `next`, as small as can be, so that the cursor stays where it is. */
function difference(old: string, next: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, next.length);
  let from = 0;
  while (from < shorter && old[from] === next[from]) from++;
  let fromEnd = 0;
  while (fromEnd < shorter - from && old.at(-1 - fromEnd) === next.at(-1 - fromEnd)) fromEnd++;
  return { from, to: old.length - fromEnd, insert: next.slice(from, next.length - fromEnd) };
}
