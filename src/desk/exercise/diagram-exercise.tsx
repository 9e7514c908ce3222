import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useInView, useModule } from '../../stage/hooks.ts';
import { useWork } from '../../work/use-work.ts';
import type { DiagramExerciseData } from '../exercise-data.ts';
import { LOAD_AHEAD } from '../lazy-desk.tsx';
import { ExerciseSection } from './exercise-section.tsx';

/** A class diagram to build. The builder is fetched when the exercise is near. */
export function DiagramExercise({ data }: { data: DiagramExerciseData }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isLoaded = useWork();
  const { module } = useModule(() => import('./diagram-desk.tsx'), useInView(section, LOAD_AHEAD).value);
  const checker = useMemo(() => module?.checkerFor(data), [module]);
  return (
    <ExerciseSection data={data} sectionRef={section} isChecking={checker?.isBusy.value}>
      {module && checker && isLoaded ? <module.DiagramDesk data={data} checker={checker} /> : <div class="desk" />}
    </ExerciseSection>
  );
}
