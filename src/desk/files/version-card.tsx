import type { ComponentChildren, JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { askToConfirm } from '../../browser/refusals.ts';
import { formatTime } from '../../i18n/template.ts';
import type { KeptVersion, Slot } from '../../work/saved-work.ts';
import { work } from '../../work/work.ts';

interface Props<Value> {
  slot: Slot<Value>;
  version: KeptVersion<Value>;
  name?: string;
  children: ComponentChildren;
}

/** Work that was reset, replaced, or written in another tab. */
export function VersionCard<Value>({ slot, version, name, children }: Props<Value>): JSX.Element {
  const time = formatTime(version.at);
  return (
    <figure class="excerpt">
      <figcaption>
        <span>{[name, exerciseText.versionReason[version.reason], time].filter(Boolean).join(' · ')}</span>
        <button type="button" class="link-button" onClick={() => work.restore(slot, version)}>
          {exerciseText.restore}
        </button>
        <button
          type="button"
          class="link-button"
          onClick={() => askToConfirm(exerciseText.confirmDiscard) && work.discard(version)}
        >
          {exerciseText.discard}
        </button>
      </figcaption>
      {children}
    </figure>
  );
}
