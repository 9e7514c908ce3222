import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { exerciseText } from '#text/exercise.ts';
import { useModule } from '../stage/hooks.ts';
import { useWork } from '../work/use-work.ts';
import type { DeskData } from './exercise-data.ts';

/** An editor and a tank with no task. */
export function FreeDesk({ data }: { data: DeskData }): JSX.Element {
  const isLoaded = useWork();
  const { module, failed } = useModule(() => import('./desk-view.tsx'));
  const desk = useMemo(() => (module && isLoaded ? new module.Desk(data) : undefined), [module, isLoaded]);
  return (
    // `data-bench` is the released name of `data-desk`, and scripts may rely on it.
    <div data-desk={data.owner} data-bench={data.owner} data-state={desk?.player.state.value ?? 'idle'}>
      {module && desk ? (
        <module.DeskView desk={desk} />
      ) : (
        <div class="desk">{failed && <p class="empty">{exerciseText.editorFailed}</p>}</div>
      )}
    </div>
  );
}
