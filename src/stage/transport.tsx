import type { JSX } from 'preact';
import { stageText } from '../i18n/stage.ts';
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

/** Apart from the buttons, because it changes on every step. */
function Timeline({ player }: { player: Playable }): JSX.Element {
  const { step = 0, order } = player.frame.value ?? {};
  const { first, last } = player.history;
  // While playing it rests at its end, so that a screen reader has nothing to say on each step.
  const isLive = player.state.value === 'running' && step === last?.step;
  const held = (last?.step ?? 0) - (first?.step ?? 0);
  const back = (last?.step ?? 0) - step;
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
      <span class="transport-readout" data-step={step} {...UNTRANSLATED}>
        <span>{fill(stageText.stepNumber, { step })}</span>
        {order !== undefined && <span data-order={order}>{fill(stageText.order, { order: order.toFixed(2) })}</span>}
      </span>
    </>
  );
}
