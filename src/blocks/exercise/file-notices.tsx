import type { JSX } from 'preact';
import { exerciseText } from '../../i18n/exercise.ts';
import { fill } from '../../i18n/template.ts';
import type { Bench } from './bench.ts';
import { type ExerciseFile, ExerciseFiles } from './exercise-files.ts';

/** What the student should know about the open file before typing in it. */
export function FileNotices({ bench, file }: { bench: Bench; file: ExerciseFile }): JSX.Element {
  const files = bench.files instanceof ExerciseFiles ? bench.files : undefined;
  const { name, borrowedFrom, isBorrowedOwn } = file;
  const showVersions = (): void => {
    bench.view.value = 'versions';
  };
  return (
    <>
      {file.isLocked && <p class="strip">{exerciseText.locked}</p>}
      {borrowedFrom && (
        <p class="strip">
          {fill(isBorrowedOwn ? exerciseText.ownVersion : exerciseText.readyMade, { number: borrowedFrom.number })}
          <button type="button" class="link-button" onClick={() => files?.borrow(name, !isBorrowedOwn)}>
            {isBorrowedOwn ? exerciseText.useReadyMade : exerciseText.useOwn}
          </button>
        </p>
      )}
      {file.hasNewerStarter && (
        <p class="strip is-warning">
          {exerciseText.newStarter}
          <button type="button" class="link-button" onClick={() => files?.reset([file])}>
            {exerciseText.takeNewStarter}
          </button>
          <button type="button" class="link-button" onClick={() => files?.declineNewStarter(file)}>
            {exerciseText.keepMine}
          </button>
        </p>
      )}
      {file.versions.some(({ reason }) => reason === 'conflict') && (
        <p class="strip is-warning">
          {exerciseText.conflict}
          <button type="button" class="link-button" onClick={showVersions}>
            {exerciseText.versions}
          </button>
        </p>
      )}
    </>
  );
}
