import { useSignal } from '@preact/signals';
import type { JSX, RefObject } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { exerciseText } from '#text/exercise.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { useInView, useModule } from '../stage/hooks.ts';
import { useWork } from '../work/use-work.ts';
import { CheckButton, RunButton } from './buttons.tsx';
import type { Desk } from './desk.ts';
import type { CodeExerciseData, ExampleData } from './exercise-data.ts';

/** How far ahead of the reader a desk starts loading, in pixels. */
export const LOAD_AHEAD = 300;

function loadDesk(): Promise<typeof import('./desk-view.tsx')> {
  // The tank will ask for it as soon as the desk is there, and reports it then if it cannot be had.
  import('virtual:sandbox-worker').catch(() => undefined);
  return import('./desk-view.tsx');
}

/** A desk in a lesson. It stands as plain text until `holder` is near, so reading costs no editor or compiler. */
export function useLazyDesk(
  data: CodeExerciseData | ExampleData,
  holder: RefObject<HTMLElement>,
  anchor: string,
): { desk: Desk | undefined; view: JSX.Element } {
  const isNamed = useMemo(() => {
    const isInAddress = globalThis.location?.hash === `#${anchor}`;
    // At once, since an effect waits for the page to be painted.
    if (isInAddress) loadDesk().catch(() => undefined);
    return isInAddress;
  }, []);
  const isNear = useInView(holder, LOAD_AHEAD).value || isNamed;
  const isLoaded = useWork();
  /** A press that came before the desk did. */
  const pressed = useSignal<'run' | 'check' | undefined>(undefined);
  const { module, failed } = useModule(loadDesk, isNear || pressed.value !== undefined);
  const desk = useMemo(() => (module && isLoaded ? new module.Desk(data) : undefined), [module, isLoaded]);
  useEffect(() => {
    if (pressed.value) void desk?.[pressed.value]();
  }, [desk]);
  const press = (button: 'run' | 'check') => (): void => {
    pressed.value = button;
  };
  if (module && desk) return { desk, view: <module.DeskView desk={desk} /> };
  const view = (
    <div class="desk">
      <div class="pane code-pane">
        <div class="pane-bar" />
        <pre class="code-placeholder" {...UNTRANSLATED}>
          {data.onlySliders ? '' : data.files[0]?.text}
        </pre>
        {failed && <p class="strip is-warning">{exerciseText.editorFailed}</p>}
        <div class="actions">
          <RunButton onClick={isLoaded ? press('run') : undefined} />
          {'checks' in data && <CheckButton onClick={isLoaded ? press('check') : undefined} />}
        </div>
      </div>
      <div class="pane side-pane">
        <div class="pane-bar" />
        <div class="tank water" style={{ '--shape': data.size.width / data.size.height }} />
      </div>
    </div>
  );
  return { desk, view };
}
