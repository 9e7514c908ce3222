import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useInView, useModule } from '../../stage/hooks.ts';
import { diagramSlot } from '../../work/slots.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import { Checker } from './checker.ts';
import type { DiagramExerciseData } from './exercise-data.ts';
import { Frame } from './frame.tsx';

/** A class diagram to build. The builder is fetched when the exercise is near. */
export function DiagramExercise({ data }: { data: DiagramExerciseData }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isLoaded = useWork();
  const { module } = useModule(() => import('./diagram-bench.tsx'), useInView(section, 300).value);
  const checker = useMemo(() => new Checker(data, () => work.get(diagramSlot(data.id)) ?? data.start), []);
  return (
    <Frame data={data} sectionRef={section} isChecking={checker.isBusy.value}>
      {module && isLoaded ? <module.DiagramBench data={data} checker={checker} /> : <div class="bench" />}
    </Frame>
  );
}
