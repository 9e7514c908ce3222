import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { fill } from '../../i18n/template.ts';
import type { Desk } from '../desk.ts';
import { type ExerciseFile, ExerciseFiles } from './exercise-files.ts';

/** What the student should know about the open file before typing in it. */
export function FileNotices({ desk, file }: { desk: Desk; file: ExerciseFile }): JSX.Element {
  const files = desk.files instanceof ExerciseFiles ? desk.files : undefined;
  const { name, borrowedFrom, isBorrowedOwn } = file;
  const showVersions = (): void => {
    desk.view.value = 'versions';
  };
  return (
    <>
      {file.isLocked && <p class="strip">{exerciseText.locked}</p>}
      {borrowedFrom && (
        <p class="strip is-about-borrowing">
          {isBorrowedOwn ? exerciseText.ownVersion : fill(exerciseText.readyMade, { number: borrowedFrom.number })}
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
