import { type Diagnostic, linter } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, hoverTooltip } from '@codemirror/view';
import { problemPanelText, problemText } from '#text/problems.ts';
import { explain } from '../../feedback/explain.ts';
import { applyEdits, linesTouched, type Problem } from '../../feedback/problem.ts';
import { findSlips } from '../../feedback/slips.ts';
import { fill } from '../../i18n/template.ts';
import { compile } from '../../runner/compile/compile.ts';
import { startsASketch } from '../../runner/p5/recognise.ts';
import { isP5File, type SourceFiles } from '../../runner/program.ts';
import { askLanguage } from './ask.ts';
import type { Cursor, Span } from './language-tools.ts';
import { signatureHelp } from './signature-help.ts';
import { documentationCard, element, paragraph } from './tooltips.ts';

export { complete } from './completion.ts';

/** Editors that the student has been in. A click on a file's tab takes the focus away, and that file must still be checked. */
const inUse = new WeakSet<EditorView>();

/** Hover docs, signatures and type advice for one file. All of it arrives in its own time. */
export function assistance(file: string, filesNow: () => SourceFiles): Extension {
  // The type checker knows the course's library, and not p5.
  if (isP5File(file)) return [];
  const cursorAt = (state: EditorState, offset: number): Cursor => ({
    files: { ...filesNow(), [file]: state.doc.toString() },
    file,
    offset,
  });

  async function complain(view: EditorView): Promise<Diagnostic[]> {
    // Merely reading a lesson must not fetch the language service.
    if (!inUse.has(view) || view.state.readOnly) return [];
    const { files } = cursorAt(view.state, 0);
    // Run makes a pasted sketch into files of its own. Until then, all of p5 would be marked as unknown.
    if (startsASketch(files[file] ?? '')) return [];
    const complaints = (await askLanguage((tools) => tools.complaints(files, file))) ?? [];
    const program = complaints.length > 0 ? compile(files).program : undefined;
    const explained = complaints.slice(0, 20).map(async ({ fault, ...span }) => {
      const problem = explain(fault, files, program);
      return diagnosticFor((await isRepaired(problem, files)) ? problem : { ...problem, repair: undefined }, span);
    });
    return Promise.all(explained);
  }

  return [
    EditorView.updateListener.of(({ view }) => {
      if (view.hasFocus) inUse.add(view);
    }),
    linter(complain, { delay: 900, needsRefresh: (update) => update.focusChanged && update.view.hasFocus }),
    hoverTooltip(
      async ({ state }, offset) => {
        const found = await askLanguage((tools) => tools.hover(cursorAt(state, offset)));
        return found
          ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: documentationCard(found) }) }
          : null;
      },
      { hoverTime: 500 },
    ),
    signatureHelp(cursorAt),
  ];
}

/** Tries a repair: afterwards the file must compile, with no complaint on that line. */
async function isRepaired({ repair, place }: Problem, files: SourceFiles): Promise<boolean> {
  if (!repair || !place) return false;
  const repaired = { ...files, [repair.file]: applyEdits(repair.source, repair.edits) };
  const lines = linesTouched(repair, place);
  const { program } = compile(repaired, findSlips);
  const left = await askLanguage((tools) => tools.complaints(repaired, repair.file, true));
  const faults = [...(left ?? []).map(({ fault }) => fault), ...(program?.[repair.file]?.advice ?? [])];
  return Boolean(program && left) && !faults.some((fault) => lines.includes(fault.place?.line ?? 0));
}

function diagnosticFor({ code, values, detail = '', repair }: Problem, span: Span): Diagnostic {
  const sentences = problemText[code];
  const apply = (view: EditorView): void => {
    if (view.state.doc.toString() === repair?.source) view.dispatch({ changes: repair.edits });
  };
  return {
    ...span,
    severity: 'warning',
    message: fill(sentences.join(' '), values).replaceAll('`', ''),
    renderMessage: () =>
      element(
        'div',
        'editor-card',
        ...sentences.map((sentence) => paragraph(sentence, values)),
        element('details', '', element('summary', '', problemPanelText.ownWords), element('pre', 'signature', detail)),
      ),
    actions: repair ? [{ name: problemPanelText.repair, apply }] : [],
  };
}
