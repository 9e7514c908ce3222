import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { useModule } from '../../stage/hooks.ts';
import type { SharedWork } from '../../work/shared-work.ts';

/** `what` is asked when the button is pressed. */
export function ShareButton({ what }: { what(): SharedWork }): JSX.Element {
  const shared = useSignal<SharedWork | undefined>(undefined);
  const { module } = useModule(() => import('./share-dialog.tsx'), shared.value !== undefined);
  const show = (next: () => SharedWork | undefined) => (): void => {
    shared.value = next();
  };
  return (
    <>
      <button type="button" class="link-button" onClick={show(what)}>
        {exerciseText.share}
      </button>
      {module && shared.value && <module.ShareDialog shared={shared.value} onClose={show(() => undefined)} />}
    </>
  );
}
