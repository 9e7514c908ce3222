import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { builderText } from '#text/diagrams.ts';
import { exerciseText } from '#text/exercise.ts';
import { download } from '../../browser/download.ts';
import { Builder } from '../../diagrams/builder/builder.tsx';
import { CodeDiagram } from '../../diagrams/code-diagram.tsx';
import { DiagramView } from '../../diagrams/diagram-view.tsx';
import { flawsIn } from '../../diagrams/flaws.ts';
import { skeletonOf } from '../../diagrams/skeleton.ts';
import { Listing } from '../../editor/listing.tsx';
import type { Diagram } from '../../runner/diagram.ts';
import { Sentence } from '../../stage/sentence.tsx';
import { Tabs } from '../../stage/tabs.tsx';
import { diagramSlot, solutionSeenSlot } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import { CheckButton } from '../buttons.tsx';
import { ExampleView } from '../example/still-example.tsx';
import type { DiagramExerciseData } from '../exercise-data.ts';
import { VersionCard } from '../files/version-card.tsx';
import { FillButton } from '../fill-button.tsx';
import { CheckReport } from '../results/check-report.tsx';
import { Checker } from '../results/checker.ts';
import { FeedbackBox } from '../results/feedback-box.tsx';
import { ShareButton } from '../sharing/share-button.tsx';
import { Hints } from './hints.tsx';

const LABELS = { ...exerciseText.view, skeleton: builderText.skeleton };
type View = 'diagram' | 'skeleton' | 'example' | 'hints' | 'solution' | 'versions';

export function DiagramDesk({ data, checker }: { data: DiagramExerciseData; checker: Checker }): JSX.Element {
  const slot = diagramSlot(data.id);
  const diagram = work.get(slot) ?? data.start;
  const versions = work.versions(slot);
  const view = useSignal<View>('diagram');
  const views: View[] = ['diagram', 'skeleton', ...(data.example ? (['example'] as const) : []), 'hints'];
  if (work.get(solutionSeenSlot(data.id))) views.push('solution');
  if (versions.length > 0) views.push('versions');
  const current = views.includes(view.value) ? view.value : 'diagram';
  const show = (next: View): void => {
    view.value = next;
  };
  const check = (): void => {
    const [flaw] = flawsIn(diagram);
    if (flaw) checker.reject({ message: flaw.code, values: { name: flaw.name, owner: flaw.owner } });
    else void checker.check({ answer: diagram });
  };

  return (
    <div class="desk">
      <FillButton />
      <div class="pane code-pane">
        <Builder diagram={diagram} onChange={(next) => work.set(slot, next)} />
        <div class="actions">
          <CheckButton onClick={check} isBusy={checker.isBusy.value} />
          <ShareButton what={() => ({ exercise: data.copyOf ?? data.id, diagram })} />
          <span class="actions-note" />
          <button type="button" class="link-button" disabled={!work.get(slot)} onClick={() => work.replace(slot, null)}>
            {builderText.reset}
          </button>
        </div>
      </div>
      <div class="pane side-pane">
        <div class="pane-bar">
          <Tabs
            label={exerciseText.views}
            tabs={views.map((key) => ({ key, label: LABELS[key] }))}
            current={current}
            onPick={show}
          />
        </div>
        {current === 'diagram' && <DiagramView diagram={diagram} />}
        {current === 'skeleton' && <Skeleton diagram={diagram} />}
        {current === 'example' && data.example && (
          <ExampleView example={data.example}>
            <CodeDiagram sources={Object.values(data.example.files)} />
          </ExampleView>
        )}
        {current === 'hints' && <Hints data={data} onSolution={() => show('solution')} />}
        {current === 'solution' && <DiagramView diagram={data.solution} />}
        {current === 'versions' && (
          <div class="reading">
            {versions.map((version) => (
              <VersionCard slot={slot} version={version}>
                <DiagramView diagram={version.value} />
              </VersionCard>
            ))}
          </div>
        )}
        <FeedbackBox checker={checker}>
          <CheckReport data={{ ...data, messages: { ...builderText.flaw, ...data.messages } }} checker={checker} />
        </FeedbackBox>
      </div>
    </div>
  );
}

function Skeleton({ diagram }: { diagram: Diagram }): JSX.Element {
  const [flaw] = flawsIn(diagram);
  if (flaw) {
    return (
      <p class="empty">
        <Sentence text={builderText.flaw[flaw.code]} values={{ ...flaw }} />
      </p>
    );
  }
  const source = skeletonOf(diagram);
  return (
    <div class="reading">
      <p>
        {builderText.skeletonHelp}{' '}
        <button
          type="button"
          class="link-button"
          onClick={() => download(builderText.skeletonFile, 'text/plain', source)}
        >
          {builderText.saveSkeleton}
        </button>
      </p>
      <Listing source={source} />
    </div>
  );
}

export const checkerFor = (data: DiagramExerciseData): Checker =>
  new Checker(data, () => work.get(diagramSlot(data.id)) ?? data.start);
