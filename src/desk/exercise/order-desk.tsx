import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { Tabs } from '../../stage/tabs.tsx';
import { lineOrderSlot, solutionSeenSlot } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import { CheckButton } from '../buttons.tsx';
import { ExampleView } from '../example/still-example.tsx';
import type { OrderExerciseData } from '../exercise-data.ts';
import { FillButton } from '../fill-button.tsx';
import { CheckReport } from '../results/check-report.tsx';
import { Checker } from '../results/checker.ts';
import { FeedbackBox } from '../results/feedback-box.tsx';
import { ShareButton } from '../sharing/share-button.tsx';
import { Hints } from './hints.tsx';
import { OrderedLines } from './ordered-lines.tsx';
import { savedOrder } from './saved-order.ts';
import { SortableLines } from './sortable-lines.tsx';

type View = 'hints' | 'example' | 'solution';

export function OrderDesk({ data, checker }: { data: OrderExerciseData; checker: Checker }): JSX.Element {
  const order = savedOrder(data, work);
  const view = useSignal<View>(data.example ? 'example' : 'hints');
  const views: View[] = data.example ? ['example', 'hints'] : ['hints'];
  if (work.get(solutionSeenSlot(data.id))) views.push('solution');
  const show = (next: View): void => {
    view.value = next;
  };
  return (
    <div class="desk is-ordering">
      <FillButton />
      <div class="pane code-pane">
        <SortableLines data={data} order={order} onChange={(next) => work.set(lineOrderSlot(data.id), next)} />
        <div class="actions">
          <CheckButton onClick={() => void checker.check({ answer: order })} isBusy={checker.isBusy.value} />
          <ShareButton what={() => ({ exercise: data.copyOf ?? data.id, order })} />
        </div>
      </div>
      <div class="pane side-pane">
        <div class="pane-bar">
          <Tabs
            label={exerciseText.views}
            tabs={views.map((key) => ({ key, label: exerciseText.view[key] }))}
            current={view.value}
            onPick={show}
          />
        </div>
        {view.value === 'hints' && <Hints data={data} onSolution={() => show('solution')} />}
        {view.value === 'example' && data.example && <ExampleView example={data.example} />}
        {view.value === 'solution' && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
          <div class="reading" tabIndex={0}>
            <p>{exerciseText.solutionIntro}</p>
            <OrderedLines data={data} order={data.solution} />
          </div>
        )}
        <FeedbackBox checker={checker}>
          <CheckReport data={data} checker={checker} />
        </FeedbackBox>
      </div>
    </div>
  );
}

export const checkerFor = (data: OrderExerciseData): Checker => new Checker(data, () => savedOrder(data, work));
