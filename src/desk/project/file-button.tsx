import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  label: string;
  accept: string;
  /** The button's classes. */
  kind: string;
  title?: string;
  onPick(files: File[]): void;
}

export interface ReadFile {
  name: string;
  bytes: Uint8Array;
}

const MOST_BYTES = 100 * 2 ** 20;

/** Nothing, if they are too large or cannot be read. */
export async function readAll(files: File[]): Promise<ReadFile[] | undefined> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) return undefined;
  const read = async (file: File): Promise<ReadFile> => ({
    name: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  });
  return Promise.all(files.map(read)).catch(() => undefined);
}

export function FileButton({ label, accept, kind, title, onPick }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const pick = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void => {
    const files = [...(currentTarget.files ?? [])];
    // So that the same file can be picked again.
    currentTarget.value = '';
    if (files.length > 0) onPick(files);
  };
  return (
    <>
      <button type="button" class={kind} title={title} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input type="file" ref={input} hidden multiple accept={accept} aria-label={label} onChange={pick} />
    </>
  );
}
