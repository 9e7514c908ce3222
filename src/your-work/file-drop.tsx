import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { classText } from '../i18n/teachers.ts';

interface Props {
  label: string;
  isMultiple?: boolean;
  onFiles(files: File[]): void;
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
        onFiles([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      <input
        type="file"
        class="visually-hidden"
        multiple={isMultiple}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
      <span class="button">{label}</span>
      <span aria-hidden="true">{classText.orDrop}</span>
    </label>
  );
}
