import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { checkText, exerciseText } from '#text/exercise.ts';
import { Listing } from '../editor/listing.tsx';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { compile } from '../runner/compile/compile.ts';
import { prefersStillness, useModule } from '../stage/hooks.ts';
import { Instruments } from '../stage/instruments.tsx';
import { Player } from '../stage/player.ts';
import { slidersInMemory } from '../stage/slider-store.ts';
import { Tabs } from '../stage/tabs.tsx';
import { Tank } from '../stage/tank.tsx';
import { Transport } from '../stage/transport.tsx';
import { solutionSeenSlot } from '../work/slots.ts';
import { work } from '../work/work.ts';
import type { Desk, View } from './desk.ts';
import { ExampleView } from './example/still-example.tsx';
import { Hints } from './exercise/hints.tsx';
import type { CodeExerciseData } from './exercise-data.ts';
import { Feedback } from './results/feedback.tsx';

/** The tank, and all else that is best seen beside the code. */
export function SidePane({ desk, isHidden }: { desk: Desk; isHidden: boolean }): JSX.Element {
  const { data, exercise, files, project } = desk;
  const isOffered: Record<View, boolean> = {
    tank: true,
    goal: exercise !== undefined,
    example: exercise?.example !== undefined,
    diagram: !data.onlySliders,
    hints: exercise !== undefined,
    solution: (exercise && work.get(solutionSeenSlot(exercise.id))) ?? false,
    pictures: project !== undefined && !exercise,
    versions: project !== undefined || files.list.value.some(({ versions }) => versions.length > 0),
  };
  const views = (Object.keys(isOffered) as View[]).filter((key) => isOffered[key]);
  const view = isOffered[desk.view.value] ? desk.view.value : 'tank';
  const show = (next: View): void => {
    desk.view.value = next;
  };
  const diagrams = useModule(() => import('../diagrams/code-diagram.tsx'), view === 'diagram').module;
  const versions = useModule(() => import('./files/versions.tsx'), view === 'versions').module;
  const pictures = useModule(() => import('./project/pictures.tsx'), view === 'pictures').module;

  return (
    <div class="pane side-pane" hidden={isHidden}>
      <div class="pane-bar">
        <Tabs
          label={exerciseText.views}
          tabs={views.map((key) => ({ key, label: exerciseText.view[key] }))}
          current={view}
          onPick={show}
        />
      </div>
      {/* Hidden and not removed, so that the run carries on from where it was. */}
      <div class="stage" hidden={view !== 'tank'}>
        <OwnTank desk={desk} />
      </div>

      {view === 'example' && exercise?.example && <ExampleView example={exercise.example} />}
      {view === 'goal' && exercise && <Goal data={exercise} />}
      {view === 'diagram' && diagrams && <diagrams.CodeDiagram sources={Object.values(files.sources.value)} />}
      {view === 'hints' && exercise && <Hints data={exercise} onSolution={() => show('solution')} />}
      {view === 'solution' && exercise && <Solution data={exercise} />}
      {view === 'pictures' && pictures && <pictures.Pictures desk={desk} />}
      {view === 'versions' && versions && <versions.Versions desk={desk} />}
      <Feedback desk={desk} />
    </div>
  );
}

function OwnTank({ desk }: { desk: Desk }): JSX.Element {
  const { player, data, failedCase, showsCase } = desk;
  const cases = useModule(() => import('./results/case-picture.tsx'), failedCase !== undefined).module;
  const keeping = useModule(() => import('./project/keep-plot.tsx'), desk.project !== undefined).module;
  const isBeside = failedCase !== undefined && showsCase.value;
  const guest = failedCase && {
    label: checkText.failedCase,
    panel: cases && <cases.CaseNumbers picture={failedCase} />,
    isOpen: showsCase,
  };
  const isIdle = player.state.value === 'idle';
  return (
    <>
      <div class={isBeside ? 'waters has-case' : 'waters'}>
        {isBeside && cases && <cases.FailedCase picture={failedCase} />}
        <Tank player={player} description={exerciseText.yourTank} size={data.size}>
          {isIdle && <p class="tank-notice">{exerciseText.pressRun}</p>}
          {!isIdle && desk.hasChangedSinceRun.value && (
            <p class="tank-notice is-corner">{exerciseText.changedSinceRun}</p>
          )}
        </Tank>
      </div>
      <Transport player={player} />
      <Instruments
        player={player}
        hasSliders={!data.onlySliders}
        results={desk.checker?.presses.value}
        guest={guest}
        plotAction={keeping && <keeping.KeepPlot player={player} />}
      />
    </>
  );
}

function Goal({ data }: { data: CodeExerciseData }): JSX.Element {
  const player = useMemo(() => new Player(slidersInMemory(data.solution.sliders)), []);
  useEffect(() => {
    const starters = Object.fromEntries(data.files.map(({ name, text }) => [name, text]));
    const { program } = compile({ ...starters, ...data.solution.files });
    if (program) player.run(program, !prefersStillness());
    return () => player.close();
  }, []);
  return (
    <div class="stage">
      <Tank player={player} description={data.goal} size={data.size} />
      <Transport player={player} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="reading goal-words" tabIndex={0}>
        {data.goal}
      </div>
    </div>
  );
}

function Solution({ data: { solution } }: { data: CodeExerciseData }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div class="reading" tabIndex={0}>
      <p>{exerciseText.solutionIntro}</p>
      {Object.entries(solution.files).map(([name, source]) => (
        <figure class="excerpt">
          <figcaption {...UNTRANSLATED}>{name}</figcaption>
          <Listing source={source} />
        </figure>
      ))}
      <ul>
        {Object.entries(solution.sliders).map(([label, { value }]) => (
          <li>{`${label}: ${value}`}</li>
        ))}
      </ul>
    </div>
  );
}
