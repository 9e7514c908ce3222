import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { exerciseText } from '#text/exercise.ts';
import { IconButton } from '../stage/icon.tsx';
import { holderOf } from './in-view.ts';

/** Puts a desk over the whole window, and all else out of reach. Returns what puts it back. */
function fillWindow(holder: HTMLElement): () => void {
  const place = holder.parentElement?.closest<HTMLElement>('div');
  const covered: HTMLElement[] = [];
  for (let inner: HTMLElement | null = holder; inner && inner !== document.body; inner = inner.parentElement) {
    const others = [...(inner.parentElement?.children ?? [])].filter((other) => other !== inner);
    covered.push(...(others.filter((other) => !other.matches('[inert], [data-notice], .not-saved')) as HTMLElement[]));
  }
  // The page keeps its length, and so the reader keeps their place.
  place?.style.setProperty('min-height', `${place.offsetHeight}px`);
  for (const other of covered) other.inert = true;
  holder.toggleAttribute('data-filling', true);
  document.documentElement.classList.add('is-covered');
  return () => {
    document.documentElement.classList.remove('is-covered');
    holder.removeAttribute('data-filling');
    for (const other of covered) other.inert = false;
    place?.style.removeProperty('min-height');
  };
}

export function FillButton(): JSX.Element {
  const isFilling = useSignal(false);
  const corner = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const holder = holderOf(corner.current);
    if (!holder || !isFilling.value) return;
    const putBack = fillWindow(holder);
    const listening = new AbortController();
    const leaveBy = (isLeaving: boolean): void => {
      if (isLeaving) isFilling.value = false;
    };
    const { signal } = listening;
    // Escape has a job of its own in the editor, the tank and a dialog.
    addEventListener(
      'keydown',
      ({ key, target }) =>
        leaveBy(key === 'Escape' && !(target as Element).closest('.cm-editor, .tank-water, dialog, input')),
      { signal },
    );
    holder.addEventListener(
      'click',
      ({ target }) => leaveBy((target as Element).closest('a, [data-leaves-desk]') !== null),
      { signal },
    );
    return () => {
      listening.abort();
      putBack();
    };
  }, [isFilling.value]);
  const toggle = (): void => {
    isFilling.value = !isFilling.value;
  };
  return (
    <div class="fill-corner" ref={corner}>
      <IconButton
        icon={isFilling.value ? 'shrink' : 'grow'}
        label={isFilling.value ? exerciseText.unfill : exerciseText.fill}
        onClick={toggle}
      />
    </div>
  );
}
