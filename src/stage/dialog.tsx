import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shareText } from '#text/hand-in.ts';
import { IconButton } from './icon.tsx';

interface Props {
  title: string;
  /** A class to go with `dialog`. */
  kind?: string;
  onClose(): void;
  children: ComponentChildren;
}

/** A box over the page. It is open for as long as it is rendered. */
export function Dialog({ title, kind = '', onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog class={`dialog ${kind}`} ref={dialog} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <IconButton icon="cross" label={shareText.close} onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}
