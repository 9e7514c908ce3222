import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { askLanguage } from '../../editor/language/ask.ts';
import { applyEdits } from '../../feedback/problem.ts';
import { isP5File } from '../../runner/program.ts';
import { useModule } from '../../stage/hooks.ts';
import type { Desk } from '../desk.ts';
import { ExerciseFiles } from './exercise-files.ts';

/** The quiet buttons beside Run. */
export function FileActions({ desk }: { desk: Desk }): JSX.Element {
  const { files, openFile, exercise } = desk;
  const lent = exercise && !exercise.copyOf ? exercise.lent : [];
  const takeAway = useModule(() => import('../project/take-away.tsx'), desk.project !== undefined).module;
  const format = async (): Promise<void> => {
    const { name, text } = openFile;
    const edits = await askLanguage((tools) => tools.format(files.sources.value, name));
    if (edits && files.sources.value[name] === text) files.edit(name, applyEdits(text, edits));
  };
  return (
    <>
      <button
        type="button"
        class="link-button"
        hidden={isP5File(openFile.name)}
        disabled={openFile.isLocked}
        onClick={() => void format()}
      >
        {exerciseText.format}
      </button>
      {files instanceof ExerciseFiles ? (
        <Reset files={files} lent={lent} />
      ) : (
        takeAway && <takeAway.TakeAway desk={desk} />
      )}
    </>
  );
}

function Reset({ files, lent }: { files: ExerciseFiles; lent: string[] }): JSX.Element {
  const undoReset = useSignal<(() => void) | undefined>(undefined);
  const wasLent = useSignal(false);
  const canUndo = undoReset.value !== undefined && files.changed.length === 0;
  const resetOrUndo = (): void => {
    if (canUndo) undoReset.value?.();
    else wasLent.value = files.changed.some(({ name }) => lent.includes(name));
    undoReset.value = canUndo ? undefined : files.reset(files.changed);
  };
  return (
    <>
      <span class="actions-note" role="status">
        {canUndo && (wasLent.value ? exerciseText.wasResetLater : exerciseText.wasReset)}
      </span>
      <button type="button" class="link-button" disabled={!canUndo && files.changed.length === 0} onClick={resetOrUndo}>
        {canUndo ? exerciseText.undoReset : exerciseText.reset}
      </button>
    </>
  );
}
