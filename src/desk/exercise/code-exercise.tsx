import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { exerciseText } from '../../i18n/exercise.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { useInView, useModule } from '../../stage/hooks.ts';
import { useWork } from '../../work/use-work.ts';
import { CheckButton, RunButton } from '../buttons.tsx';
import type { CodeExerciseData } from '../exercise-data.ts';
import { ExerciseSection } from './exercise-section.tsx';

/** How far ahead of the reader an exercise starts loading, in pixels. */
const LOAD_AHEAD = 300;

/** A code exercise. It stands as plain text until it is near, so reading a lesson costs no editor or compiler. */
export function CodeExercise({ data }: { data: CodeExerciseData }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isNear = useInView(section, LOAD_AHEAD).value;
  const isLoaded = useWork();
  /** A press that came before the desk did. */
  const pressed = useSignal<'run' | 'check' | undefined>(undefined);
  const { module, failed } = useModule(() => import('../desk-view.tsx'), isNear || pressed.value !== undefined);
  const desk = useMemo(() => (module && isLoaded ? new module.Desk(data) : undefined), [module, isLoaded]);
  useEffect(() => {
    if (pressed.value) void desk?.[pressed.value]();
  }, [desk]);
  const press = (button: 'run' | 'check') => (): void => {
    pressed.value = button;
  };

  return (
    <ExerciseSection
      data={data}
      sectionRef={section}
      state={desk?.player.state.value}
      isChecking={desk?.checker?.isBusy.value}
    >
      {module && desk ? (
        <module.DeskView desk={desk} />
      ) : (
        <div class="desk">
          <div class="pane code-pane">
            <div class="pane-bar" />
            <pre class="code-placeholder" {...UNTRANSLATED}>
              {data.onlySliders ? '' : data.files[0]?.text}
            </pre>
            {failed && <p class="strip is-warning">{exerciseText.editorFailed}</p>}
            <div class="actions">
              <RunButton onClick={isLoaded ? press('run') : undefined} />
              <CheckButton onClick={isLoaded ? press('check') : undefined} />
            </div>
          </div>
          <div class="pane side-pane">
            <div class="pane-bar" />
            <div class="tank water" style={{ '--shape': data.size.width / data.size.height }} />
          </div>
        </div>
      )}
    </ExerciseSection>
  );
}
