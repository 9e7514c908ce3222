import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { referenceText } from '../../i18n/look-up.ts';
import { Icon } from '../../stage/icon.tsx';
import type { BenchData } from '../exercise/exercise-data.ts';
import { FreeBench } from '../exercise/free-bench.tsx';

/** A listing that turns into an editor with a tank when asked. */
export function RunnableExample({ data, children }: { data: BenchData; children?: ComponentChildren }): JSX.Element {
  const isOpen = useSignal(false);
  const open = (): void => {
    isOpen.value = true;
  };
  if (isOpen.value) return <FreeBench data={data} />;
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
