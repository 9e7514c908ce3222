import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { referenceText } from '#text/look-up.ts';
import type { DeskData } from '../desk/exercise-data.ts';
import { FreeDesk } from '../desk/free-desk.tsx';
import { Icon } from '../stage/icon.tsx';

interface Props {
  data: DeskData;
  caption?: string;
  children?: ComponentChildren;
}

/** A listing that turns into an editor with a tank when asked. */
export function RunnableExample({ data, caption = referenceText.example, children }: Props): JSX.Element {
  const isOpen = useSignal(false);
  const open = (): void => {
    isOpen.value = true;
  };
  if (isOpen.value) return <FreeDesk data={data} />;
  return (
    <figure class="excerpt">
      <figcaption>
        <span>{caption}</span>
        <button type="button" class="link-button" onClick={open}>
          <Icon name="play" />
          {referenceText.tryIt}
        </button>
      </figcaption>
      {children}
    </figure>
  );
}
