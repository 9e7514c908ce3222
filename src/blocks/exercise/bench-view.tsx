import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { askLanguage } from '../../editor/language/connection.ts';
import { applyEdits } from '../../editor/plain-errors/problem.ts';
import { exerciseText } from '../../i18n/exercise.ts';
import { Sliders } from '../../stage/sliders.tsx';
import type { Bench } from './bench.ts';
import { CheckButton, RunButton } from './buttons.tsx';
import { CheckReport } from './check-report.tsx';
import { EditorPane } from './editor-pane.tsx';
import { Problems } from './problems.tsx';
import { SidePane } from './side-pane.tsx';

export { Bench } from './bench.ts';

/** Code and its feedback on one side, the tank on the other. */
export function BenchView({ bench }: { bench: Bench }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    bench.startIfSafe();
    return () => bench.player.close();
  }, []);
  const run = (): void => {
    bench.run();
    // On a narrow screen the tank is below the code, and it only swims while it is seen.
    requestAnimationFrame(() => root.current?.querySelector('.tank')?.scrollIntoView({ block: 'nearest' }));
  };

  return (
    <div class="bench" ref={root}>
      <div class="pane code-pane">
        {bench.data.isSlidersOnly ? (
          <div class="slider-pane">
            <Sliders player={bench.player} />
          </div>
        ) : (
          <EditorPane bench={bench} />
        )}
        <div class="feedback">
          <Problems bench={bench} />
          <CheckReport data={bench.data} checker={bench.checker} />
        </div>
        <div class="actions">
          <RunButton onClick={run} />
          <CheckButton onClick={() => void bench.check()} isBusy={bench.checker.isBusy.value} />
          {!bench.data.isSlidersOnly && <FileActions bench={bench} />}
        </div>
      </div>
      <SidePane bench={bench} />
    </div>
  );
}

function FileActions({ bench }: { bench: Bench }): JSX.Element {
  const { files, openFile } = bench;
  const undoReset = useSignal<(() => void) | undefined>(undefined);
  const canUndo = undoReset.value !== undefined && files.changed.length === 0;

  const format = async (): Promise<void> => {
    const { name, text } = openFile;
    const edits = await askLanguage((tools) => tools.format(files.sources.value, name));
    if (edits && files.sources.value[name] === text) files.edit(name, applyEdits(text, edits));
  };
  const resetOrUndo = (): void => {
    if (canUndo) undoReset.value?.();
    undoReset.value = canUndo ? undefined : files.reset(files.changed);
  };

  return (
    <>
      <button type="button" class="link-button" disabled={openFile.isLocked} onClick={() => void format()}>
        {exerciseText.format}
      </button>
      <span class="actions-note" role="status">
        {canUndo && exerciseText.wasReset}
      </span>
      <button type="button" class="link-button" disabled={!canUndo && files.changed.length === 0} onClick={resetOrUndo}>
        {canUndo ? exerciseText.undoReset : exerciseText.reset}
      </button>
    </>
  );
}
