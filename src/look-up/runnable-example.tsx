import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { DeskData } from '../desk/exercise-data.ts';
import { FreeDesk } from '../desk/free-desk.tsx';
import { referenceText } from '../i18n/look-up.ts';
import { Icon } from '../stage/icon.tsx';

/** A listing that turns into an editor with a tank when asked. */
export function RunnableExample({ data, children }: { data: DeskData; children?: ComponentChildren }): JSX.Element {
  const isOpen = useSignal(false);
  const open = (): void => {
    isOpen.value = true;
  };
  if (isOpen.value) return <FreeDesk data={data} />;
  return (
    <figure class="excerpt">
      <figcaption>
        <span>{referenceText.example}</span>
        <button type="button" class="link-button" onClick={open}>
          <Icon name="play" />
          {referenceText.tryIt}
        </button>
      </figcaption>
      {children}
    </figure>
  );
}
