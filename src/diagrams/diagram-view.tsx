import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { diagramText } from '#text/diagrams.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import type { Diagram } from '../runner/diagram.ts';
import { Drawing } from './drawing.tsx';
import { diagramInWords } from './in-words.ts';
import { saveDiagramBeside } from './save-svg.ts';

/** A diagram with its text alternative and a way to save it. */
export function DiagramView({ diagram }: { diagram: Diagram }): JSX.Element {
  // Most keystrokes are inside a method, and change nothing here.
  const drawing = useMemo(() => <Drawing diagram={diagram} />, [JSON.stringify(diagram)]);
  if (diagram.classes.length === 0) return <p class="empty">{diagramText.empty}</p>;
  return (
    <div class="diagram">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="diagram-drawing" {...UNTRANSLATED} tabIndex={0}>
        {drawing}
      </div>
      <div class="diagram-tools">
        <details>
          <summary>{diagramText.inWords}</summary>
          {diagramInWords(diagram).map((paragraph) => (
            <p>{paragraph}</p>
          ))}
        </details>
        <button
          type="button"
          class="link-button"
          data-save-diagram
          onClick={({ currentTarget }) => saveDiagramBeside(currentTarget)}
        >
          {diagramText.save}
        </button>
      </div>
    </div>
  );
}
