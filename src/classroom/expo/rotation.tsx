import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { expoText } from '#text/teachers.ts';
import { fill, formatDuration } from '../../i18n/template.ts';
import { Slider } from '../../stage/sliders.tsx';
import { keepTimer, keptTimer } from './kept-timer.ts';

const USUAL_MINUTES = 7;
const MINUTE_MS = 60_000;

/** Three timed rounds, in each of which one of a group presents and the other two visit. */
export function Rotation(): JSX.Element {
  const [minutes, round] = [useSignal(USUAL_MINUTES), useSignal(0)];
  const left = useSignal(USUAL_MINUTES * MINUTE_MS);
  /** By the clock, so that a tab in the background loses no time. */
  const endsAt = useSignal<number | undefined>(undefined);
  useEffect(() => {
    const kept = keptTimer();
    if (kept)
      [minutes.value, round.value, left.value, endsAt.value] = [kept.minutes, kept.round, kept.left, kept.endsAt];
    const timer = setInterval(() => {
      if (endsAt.value === undefined) return;
      left.value = Math.max(0, endsAt.value - Date.now());
      if (left.value === 0) endsAt.value = undefined;
    }, 250);
    return () => clearInterval(timer);
  }, []);
  useEffect(
    () => keepTimer({ minutes: minutes.value, round: round.value, left: left.value, endsAt: endsAt.value }),
    [minutes.value, round.value, endsAt.value],
  );

  const { letters } = expoText;
  const [isRunning, isOver] = [endsAt.value !== undefined, left.value === 0];
  const startOrPause = (): void => {
    endsAt.value = isRunning ? undefined : Date.now() + left.value;
  };
  const prepare = (nextRound: number, nextMinutes: number): void => {
    [round.value, minutes.value] = [nextRound % letters.length, nextMinutes];
    [left.value, endsAt.value] = [nextMinutes * MINUTE_MS, undefined];
  };
  const roles = {
    presenter: letters[round.value] ?? '',
    visitors: letters.toSpliced(round.value, 1).join(expoText.and),
  };

  return (
    <section class={isOver ? 'card rotation is-over' : 'card rotation'} aria-label={expoText.timer}>
      <span role="timer">{formatDuration(left.value)}</span>
      <div>
        <p class="kicker">{fill(expoText.round, { round: round.value + 1 })}</p>
        <p role="status">
          {!isOver
            ? fill(expoText.roles, roles)
            : round.value === letters.length - 1
              ? expoText.allDone
              : expoText.timeUp}
        </p>
        <small>{expoText.timerHelp}</small>
      </div>
      <div>
        <p class="control-row">
          <button type="button" class="button is-small is-primary" disabled={isOver} onClick={startOrPause}>
            {isRunning ? expoText.pauseTimer : expoText.startTimer}
          </button>
          <button type="button" class="button is-small" onClick={() => prepare(round.value + 1, minutes.value)}>
            {expoText.nextRound}
          </button>
        </p>
        <Slider
          label={expoText.minutes}
          min={1}
          max={20}
          start={USUAL_MINUTES}
          value={minutes.value}
          onMove={(value) => prepare(round.value, value)}
        />
      </div>
    </section>
  );
}
