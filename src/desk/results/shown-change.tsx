import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { findingText } from '#text/problems.ts';
import { Listing } from '../../editor/listing.tsx';
import { changedLines } from '../../feedback/changed-lines.ts';
import type { Change } from '../../feedback/problem.ts';

/** A mend, shown on request. It is never made for the student. */
export function ShownChange({ change }: { change: Change }): JSX.Element {
  const isOpen = useSignal(false);
  const shown = useRef<HTMLDivElement>(null);
  useEffect(() => shown.current?.scrollIntoView({ block: 'nearest' }), [isOpen.value]);
  const toggle = (): void => {
    isOpen.value = !isOpen.value;
  };
  return (
    <>
      <button type="button" class="link-button show-change" aria-expanded={isOpen.value} onClick={toggle}>
        {findingText.showChange}
      </button>
      {isOpen.value && (
        <div class="change" ref={shown}>
          {(['before', 'after'] as const).map((side) => (
            <figure class={`excerpt is-${side}`}>
              <figcaption>{findingText[side]}</figcaption>
              <Listing source={changedLines(change)[side]} />
            </figure>
          ))}
          <p>{findingText.ownTurn}</p>
        </div>
      )}
    </>
  );
}
