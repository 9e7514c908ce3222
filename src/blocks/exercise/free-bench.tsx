import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { exerciseText } from '../../i18n/exercise.ts';
import { useModule } from '../../stage/hooks.ts';
import { useWork } from '../../work/use-work.ts';
import type { BenchData } from './exercise-data.ts';

/** An editor and a tank with no task. */
export function FreeBench({ data }: { data: BenchData }): JSX.Element {
  const isLoaded = useWork();
  const { module, failed } = useModule(() => import('./bench-view.tsx'));
  const bench = useMemo(() => (module && isLoaded ? new module.Bench(data) : undefined), [module, isLoaded]);
  return (
    <div data-bench={data.owner} data-state={bench?.player.state.value ?? 'idle'}>
      {module && bench ? (
        <module.BenchView bench={bench} />
      ) : (
        <div class="bench">{failed && <p class="empty">{exerciseText.editorFailed}</p>}</div>
      )}
    </div>
  );
}
