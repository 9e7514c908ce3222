import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useInView, useModule } from '../../stage/hooks.ts';
import { useWork } from '../../work/use-work.ts';
import type { OrderExerciseData } from '../exercise-data.ts';
import { LOAD_AHEAD } from '../lazy-desk.tsx';
import { ExerciseSection } from './exercise-section.tsx';
import { OrderedLines } from './ordered-lines.tsx';

/** Lines to put in order. They stand as plain text until the exercise is near. */
export function OrderExercise({ data }: { data: OrderExerciseData }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isLoaded = useWork();
  const { module } = useModule(() => import('./order-desk.tsx'), useInView(section, LOAD_AHEAD).value);
  const checker = useMemo(() => module?.checkerFor(data), [module]);
  return (
    <ExerciseSection data={data} sectionRef={section} isChecking={checker?.isBusy.value}>
      {module && checker && isLoaded ? (
        <module.OrderDesk data={data} checker={checker} />
      ) : (
        <div class="desk is-ordering">
          <div class="pane code-pane">
            <div class="reading">
              <OrderedLines data={data} order={data.start} />
            </div>
          </div>
          <div class="pane side-pane" />
        </div>
      )}
    </ExerciseSection>
  );
}
