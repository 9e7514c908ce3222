import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { exerciseText } from '../../i18n/exercise.ts';
import { lineOrderSlot } from '../../work/slots.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import { CheckButton } from '../buttons.tsx';
import type { OrderExerciseData } from '../exercise-data.ts';
import { CheckReport } from '../results/check-report.tsx';
import { Checker } from '../results/checker.ts';
import { FeedbackBox } from '../results/feedback-box.tsx';
import { ShareButton } from '../sharing/share-button.tsx';
import { ExerciseSection } from './exercise-section.tsx';
import { Hints } from './hints.tsx';
import { savedOrder } from './saved-order.ts';
import { PseudocodeLine, SortableLines } from './sortable-lines.tsx';

/** Lines of pseudocode to put in order. */
export function OrderExercise({ data }: { data: OrderExerciseData }): JSX.Element {
  const isLoaded = useWork();
  const checker = useMemo(() => new Checker(data, () => savedOrder(data, work)), []);
  const isSolutionShown = useSignal(false);
  const order = isLoaded ? savedOrder(data, work) : data.start;
  const showSolution = (): void => {
    isSolutionShown.value = true;
  };
  return (
    <ExerciseSection data={data} isChecking={checker.isBusy.value}>
      <div class="desk is-ordering">
        <div class="pane code-pane">
          <SortableLines
            lines={data.lines}
            order={order}
            onChange={(next) => isLoaded && work.set(lineOrderSlot(data.id), next)}
          />
          <div class="actions">
            <CheckButton
              onClick={isLoaded ? () => void checker.check({ answer: order }) : undefined}
              isBusy={checker.isBusy.value}
            />
            <ShareButton what={() => ({ exercise: data.copyOf ?? data.id, order })} />
          </div>
        </div>
        <div class="pane side-pane">
          {isLoaded && <Hints data={data} onSolution={showSolution} />}
          {isSolutionShown.value && (
            <div class="reading">
              <p>{exerciseText.solutionIntro}</p>
              {data.solution.map((key) => (
                <PseudocodeLine text={data.lines[key] ?? ''} />
              ))}
            </div>
          )}
          {isLoaded && (
            <FeedbackBox checker={checker}>
              <CheckReport data={data} checker={checker} />
            </FeedbackBox>
          )}
        </div>
      </div>
    </ExerciseSection>
  );
}
