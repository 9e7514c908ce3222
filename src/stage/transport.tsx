import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { stageText } from '#text/stage.ts';
import { fill } from '../i18n/template.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { IconButton } from './icon.tsx';
import type { Playable } from './playable.ts';

export function PlayButton({ player }: { player: Playable }): JSX.Element {
  if (player.state.value === 'running')
    return <IconButton icon="pause" label={stageText.pause} onClick={() => player.pause()} />;
  return <IconButton icon="play" label={stageText.play} onClick={() => player.play()} disabled={!player.hasProgram} />;
}

export function Transport({ player }: { player: Playable }): JSX.Element {
  const disabled = player.state.value === 'idle' || !player.hasProgram;
  return (
    <div class="transport">
      <PlayButton player={player} />
      <IconButton icon="stepBack" label={stageText.stepBack} onClick={() => player.stepBy(-1)} disabled={disabled} />
      <IconButton icon="step" label={stageText.step} onClick={() => player.stepBy(1)} disabled={disabled} />
      <IconButton icon="restart" label={stageText.restart} onClick={() => player.restart()} disabled={disabled} />
      <Timeline player={player} />
    </div>
  );
}

/** No one can read a number that changes faster, and each change has the browser go over the whole lesson. */
const LIVE_EVERY_MS = 250;

const isShowingLatest = ({ state, frame, history }: Playable): boolean =>
  state.value === 'running' && frame.peek()?.step === history.last?.step;

/** Apart from the buttons, because it changes as the tank plays. */
function Timeline({ player }: { player: Playable }): JSX.Element {
  const readout = useRef<HTMLSpanElement>(null);
  const shown = useMemo(() => {
    let [last, lastAt] = [player.frame.peek(), 0];
    return computed(() => {
      const [frame, now] = [player.frame.value, performance.now()];
      const isLive = isShowingLatest(player);
      const hasSwumOn = frame && last && frame.step > last.step;
      if (!(isLive && hasSwumOn && now - lastAt < LIVE_EVERY_MS)) [last, lastAt] = [frame, now];
      return last;
    });
  }, [player]);
  useLayoutEffect(
    () => player.frame.subscribe((frame) => readout.current?.setAttribute('data-step', String(frame?.step ?? 0))),
    [player],
  );
  const { step = 0, order } = shown.value ?? {};
  const { first, last } = player.history;
  // While playing it rests at its end, so that a screen reader has nothing to say on each step.
  const isLive = isShowingLatest(player);
  const held = (last?.step ?? 0) - (first?.step ?? 0);
  const back = isLive ? 0 : (last?.step ?? 0) - step;
  return (
    <>
      <input
        type="range"
        aria-label={stageText.rewind}
        aria-valuetext={isLive ? stageText.play : fill(stageText.stepNumber, { step })}
        min={-Math.max(held, 1)}
        max={0}
        value={-back}
        disabled={!last}
        onPointerDown={() => player.pause()}
        onInput={({ currentTarget }) => player.rewindTo((player.history.last?.step ?? 0) + currentTarget.valueAsNumber)}
      />
      {/* No translator keeps up with it, so it would flicker between two languages. */}
      <span class="transport-readout" ref={readout} data-step={player.frame.peek()?.step ?? 0} {...UNTRANSLATED}>
        <span>{fill(stageText.stepNumber, { step })}</span>
        {order !== undefined && <span data-order={order}>{fill(stageText.order, { order: order.toFixed(2) })}</span>}
      </span>
    </>
  );
}
