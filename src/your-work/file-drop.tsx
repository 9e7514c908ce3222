import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { classText } from '#text/teachers.ts';
import { type DroppedFile, droppedFiles, pickedFiles } from './dropped-files.ts';

interface Props {
  label: string;
  isMultiple?: boolean;
  onFiles(files: DroppedFile[]): void;
}

/** The field is emptied, so that the same file can be picked again. */
function takeFiles(input: HTMLInputElement): DroppedFile[] {
  const files = pickedFiles(input.files ?? []);
  input.value = '';
  return files;
}

/** A place to drop files, which is also a button that picks them. */
export function FileDrop({ label, isMultiple = false, onFiles }: Props): JSX.Element {
  const isOver = useSignal(false);
  const hover =
    (isNowOver: boolean) =>
    (event: DragEvent): void => {
      event.preventDefault();
      isOver.value = isNowOver;
    };
  return (
    <label
      class={isOver.value ? 'file-drop is-over' : 'file-drop'}
      onDragOver={hover(true)}
      onDragLeave={hover(false)}
      onDrop={(event) => {
        hover(false)(event);
        if (event.dataTransfer) void droppedFiles(event.dataTransfer).then(onFiles);
      }}
    >
      <input
        type="file"
        class="visually-hidden"
        multiple={isMultiple}
        onChange={({ currentTarget }) => onFiles(takeFiles(currentTarget))}
      />
      <span class="button">{label}</span>
      <span aria-hidden="true">{classText.orDrop}</span>
    </label>
  );
}

/** A browser's file dialog picks files or a folder, never either. */
export function FolderButton({ label, onFiles }: Omit<Props, 'isMultiple'>): JSX.Element {
  return (
    <label class="folder-button">
      <input
        type="file"
        class="visually-hidden"
        ref={(input) => void input?.setAttribute('webkitdirectory', '')}
        onChange={({ currentTarget }) => onFiles(takeFiles(currentTarget))}
      />
      <span class="button">{label}</span>
    </label>
  );
}
