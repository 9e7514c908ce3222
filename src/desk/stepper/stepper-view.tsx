import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { stepperText } from '#text/stepper.ts';
import { sentenceFor } from '../../feedback/sentence-for.ts';
import { verdictBeside } from '../../feedback/telling.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { isP5File } from '../../runner/program.ts';
import type { WalkRequest } from '../../runner/protocol.ts';
import type { Step, Walk } from '../../runner/walk/walk.ts';
import { IconButton } from '../../stage/icon.tsx';
import { Sentence } from '../../stage/sentence.tsx';
import { Tabs } from '../../stage/tabs.tsx';
import type { Size } from '../../stage/viewport.ts';
import type { Desk } from '../desk.ts';
import { ArrowsView } from './arrows-view.tsx';
import { CodeView } from './code-view.tsx';
import { thingsAt, variablesOf } from './contents.ts';
import { Controls } from './controls.tsx';
import { DrawingView } from './drawing-view.tsx';
import { Facts } from './facts.tsx';
import { nextLine, resultsByLine } from './moves.ts';
import { expectedAt, narrate } from './narration.ts';
import { ObjectsView } from './objects-view.tsx';
import { Stepper } from './stepper.ts';

type View = keyof typeof stepperText.view;

/** These move by the arrow keys themselves. */
const KEEPS_KEYS = 'input, [role="tab"]';

interface Props {
  desk: Desk;
  request: WalkRequest;
}

/** The code and the picture of one step of a walk, in place of the editor and the tank. */
export function StepperView({ desk, request }: Props): JSX.Element {
  const stepper = useMemo(() => new Stepper(request), [request]);
  const root = useRef<HTMLElement>(null);
  const [walk, index] = [stepper.walk.value, stepper.index.value];
  const step = stepper.steps[index];
  useEffect(() => {
    root.current?.focus({ preventScroll: true });
    void stepper.load();
    return () => stepper.close();
  }, [stepper]);

  const press = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') desk.stepping.close();
    else if (event.altKey || event.ctrlKey || event.metaKey || (event.target as Element).closest(KEEPS_KEYS)) return;
    const at = stepper.index.peek();
    const moves = {
      ArrowRight: at + 1,
      ArrowLeft: at - 1,
      ArrowDown: nextLine(stepper.steps, at),
      ArrowUp: at - 1,
      Home: 0,
      End: Infinity,
      Escape: at,
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    stepper.go(moves[event.key as keyof typeof moves]);
  };

  const stepInto = (): void => {
    // The button goes with this step, and the keys must go on working.
    root.current?.focus({ preventScroll: true });
    void stepper.stepInto();
  };

  const { width, height } = (!request.check && desk.player.frame.peek()) || desk.data.size;
  const size = { width, height };
  const failure = request.check?.failure;
  const sentence = sentenceFor(failure?.message, desk.exercise?.messages ?? {});
  const verdict = sentence && (
    <Sentence text={verdictBeside(sentence, desk.findings.found.value)} values={failure?.values} />
  );
  const isReady = typeof walk === 'object' && step !== undefined;
  const said = isReady ? narrate(walk, index, request, desk.findings.found.value.problem) : [];
  const waiting = request.fish ? fill(stepperText.catchingUp, request.fish) : stepperText.working;
  const notice = walk === undefined ? waiting : walk === 'failed' ? stepperText.failed : stepperText.nothing;
  return (
    <section
      class="stepper"
      ref={root}
      tabIndex={-1}
      aria-label={stepperText.title}
      aria-description={stepperText.keys}
      data-stepper={isReady ? index : undefined}
      onKeyDown={press}
    >
      <div class="pane stepper-code">
        <header class="pane-bar">
          {isReady && <code {...UNTRANSLATED}>{step.span.file}</code>}
          <strong>{isReady && fill(stepperText.subject[walk.subject], { step: request.fish?.step ?? 0 })}</strong>
          <IconButton icon="cross" label={stepperText.close} onClick={() => desk.stepping.close()} />
        </header>
        {isReady && (
          <CodeView source={stepper.sourceOf(step.span.file)} step={step} earlier={resultsByLine(walk.steps, index)} />
        )}
        <p class={isReady ? 'narration' : 'empty'} role="status" data-kind={step?.kind}>
          {walk === undefined && <span class="spinner" />}
          {isReady ? <span class="visually-hidden">{fill(stepperText.line, step.span)} </span> : notice}
          {said.map(({ text, values }) => (
            <>
              <Sentence text={text} values={values} />{' '}
            </>
          ))}
          {step?.library && (
            <button type="button" class="link-button" onClick={stepInto}>
              <Sentence text={stepperText.stepInto} values={{ method: step.library.method }} />
            </button>
          )}
        </p>
        {isReady && <Controls stepper={stepper} step={step} />}
      </div>
      {isReady && <Pictures walk={walk} index={index} request={request} size={size} verdict={verdict} />}
    </section>
  );
}

/** The view that has most to show, for as long as the reader has picked none. It holds for a whole call. */
function likeliestView(walk: Walk, step: Step): View {
  const chapter = walk.steps.filter((one) => one.chapter === step.chapter);
  const draws = chapter.some(({ drawn }) => drawn && drawn.to !== chapter[0]?.drawn?.to);
  if (step.drawn && draws && variablesOf(step).some(({ value }) => value.text === 'Pen')) return 'drawing';
  // A sketch has no pen to tell its drawing code by.
  const own = isP5File(step.span.file) ? chapter.filter(({ calls }) => calls.at(-1)?.id === step.calls.at(-1)?.id) : [];
  if (
    step.calls.length > 1 &&
    own.some(
      (one, at) =>
        at > 0 && one.drawn?.to !== own[at - 1]?.drawn?.to && chapter[chapter.indexOf(one) - 1] === own[at - 1],
    )
  )
    return 'drawing';
  const hasFish = chapter.some((one) => thingsAt(walk, one).some(({ body }) => body));
  const hasVectors = chapter.some((one) => one.result?.value.point);
  return hasVectors && (hasFish || !chapter.some(({ kind }) => kind === 'share')) ? 'arrows' : 'objects';
}

function Pictures({
  walk,
  index,
  request,
  size,
  verdict,
}: {
  walk: Walk;
  index: number;
  request: WalkRequest;
  size: Size;
  verdict: ComponentChildren;
}): JSX.Element {
  const picked = useSignal<View | undefined>(undefined);
  const step = walk.steps[index] as Step;
  const draws = useMemo(() => walk.steps.some(({ drawn }) => drawn), [walk]);
  const view = picked.value ?? likeliestView(walk, step);
  const views = (Object.keys(stepperText.view) as View[]).filter((key) => key !== 'drawing' || draws);
  const pick = (key: View): void => {
    picked.value = key;
  };
  return (
    <div class="pane stepper-side">
      <div class="pane-bar">
        <Tabs
          label={stepperText.views}
          tabs={views.map((key) => ({ key, label: stepperText.view[key] }))}
          current={view}
          onPick={pick}
        />
      </div>
      {verdict && (
        <p class="check-said">
          <strong>{stepperText.checkSaid}</strong> {verdict}
        </p>
      )}
      {view === 'arrows' && (
        <ArrowsView
          walk={walk}
          step={step}
          tank={request.check ? undefined : size}
          expected={expectedAt(walk, index, request)}
        />
      )}
      {view === 'drawing' && <DrawingView walk={walk} step={step} size={size} />}
      {view === 'objects' && <ObjectsView walk={walk} step={step} />}
      <Facts walk={walk} step={step} />
    </div>
  );
}
