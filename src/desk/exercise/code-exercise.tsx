import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { CodeExerciseData } from '../exercise-data.ts';
import { useLazyDesk } from '../lazy-desk.tsx';
import { ExerciseSection } from './exercise-section.tsx';

export function CodeExercise({ data }: { data: CodeExerciseData }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const { desk, view } = useLazyDesk(data, section, data.id);
  return (
    <ExerciseSection
      data={data}
      sectionRef={section}
      state={desk?.player.state.value}
      isWaiting={!desk}
      isChecking={desk?.checker?.isBusy.value}
    >
      {view}
    </ExerciseSection>
  );
}
