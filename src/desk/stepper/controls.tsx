import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { stepperText } from '#text/stepper.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Step } from '../../runner/walk/walk.ts';
import { Icon } from '../../stage/icon.tsx';
import { inRound, nextLine, roundsOf } from './moves.ts';
import type { Stepper } from './stepper.ts';

const MOST_LOOPS = 2;
const MOST_CHAPTERS = 8;

/** At either end a button only says that it is disabled, so that it keeps the focus. */
export function Controls({ stepper, step }: { stepper: Stepper; step: Step }): JSX.Element {
  const next = useRef<HTMLButtonElement>(null);
  const [{ steps }, index] = [stepper, stepper.index.value];
  const count = fill(stepperText.count, { step: index + 1, total: steps.length });
  const by = (change: number) => (): void => stepper.go(stepper.index.peek() + change);
  useEffect(() => {
    if (next.current?.closest('.stepper')?.contains(document.activeElement))
      next.current.focus({ preventScroll: true });
  }, []);
  return (
    <>
      <div class="rounds">
        <Chapters stepper={stepper} step={step} />
        {step.loops.slice(-MOST_LOOPS).map((loop) => (
          <Rounds key={loop.line} stepper={stepper} step={step} loop={loop} />
        ))}
      </div>
      <div class="actions">
        <button type="button" class="button" aria-disabled={index === 0} onClick={by(-1)}>
          <Icon name="left" />
          {stepperText.previous}
        </button>
        <button
          type="button"
          class="button is-primary"
          ref={next}
          aria-disabled={index === steps.length - 1}
          onClick={by(1)}
        >
          {stepperText.next}
          <Icon name="right" />
        </button>
        <button
          type="button"
          class="link-button"
          title={stepperText.nextLineHelp}
          onClick={() => stepper.go(nextLine(steps, index))}
        >
          {stepperText.nextLine}
        </button>
        <input
          type="range"
          aria-label={stepperText.position}
          aria-valuetext={count}
          max={steps.length - 1}
          value={index}
          onInput={({ currentTarget }) => stepper.go(currentTarget.valueAsNumber)}
        />
        <span class="stepper-count" aria-hidden="true">
          {count}
        </span>
      </div>
    </>
  );
}

/** A fish is drawn, and then updated or asked for each rule. */
function Chapters({ stepper, step }: { stepper: Stepper; step: Step }): JSX.Element | null {
  const { steps } = stepper;
  const starts = steps.flatMap((one, at) =>
    one.chapter !== steps[at - 1]?.chapter && one.words.name ? { ...one, at } : [],
  );
  const names = new Set(starts.map(({ words }) => words.name));
  if (names.size < 2 || starts.length > MOST_CHAPTERS) return null;
  return (
    <p>
      {stepperText.chapters}
      {starts.map(({ words, chapter, at }) => (
        <button
          type="button"
          class="link-button"
          aria-current={chapter === step.chapter}
          onClick={() => stepper.go(at)}
          {...UNTRANSLATED}
        >
          {words.name?.split('.').at(-1)}
        </button>
      ))}
    </p>
  );
}

function Rounds({ stepper, step, loop }: { stepper: Stepper; step: Step; loop: Step['loops'][number] }): JSX.Element {
  const rounds = roundsOf(stepper.steps, loop.id);
  const text = fill(stepperText.round, { round: loop.round, total: rounds.at(-1) ?? 1 });
  const label = fill(loop.file === step.span.file ? stepperText.rounds : stepperText.roundsElsewhere, loop);
  const move = (place: number): void =>
    stepper.go(inRound(stepper.steps, step, loop.id, rounds[place - 1] ?? loop.round));
  return (
    <label>
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        min={1}
        max={rounds.length}
        value={rounds.indexOf(loop.round) + 1}
        disabled={rounds.length < 2}
        onInput={({ currentTarget }) => move(currentTarget.valueAsNumber)}
      />
      <span class="stepper-count">{text}</span>
    </label>
  );
}
