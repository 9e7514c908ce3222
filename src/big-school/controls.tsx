import type { JSX } from 'preact';
import { bigSchoolText as text } from '#text/big-school.ts';
import { stageText } from '#text/stage.ts';
import { IconButton } from '../stage/icon.tsx';
import { Slider } from '../stage/sliders.tsx';
import type { BigPlayer } from './big-player.ts';
import { countsFor, HUNTER_CHOICES, type HunterChoice, type Rules, USUAL_RULES } from './plan.ts';
import { figure } from './rounding.ts';
import { ZOOM_STEP } from './water.ts';

interface Props {
  player: BigPlayer;
}

const MOST: Rules = { separation: 0.1, alignment: 0.5, cohesion: 0.02, sight: 100 };

const isOff = ({ state }: BigPlayer): boolean => state.value === 'idle' || state.value === 'error';

export function ViewButtons({ player }: Props): JSX.Element {
  const { viewer } = player;
  const isRunning = player.state.value === 'running';
  const isFollowing = viewer.isFollowing.value;
  return (
    <fieldset class="big-buttons" aria-label={text.view} disabled={isOff(player)}>
      <IconButton
        icon={isRunning ? 'pause' : 'play'}
        label={isRunning ? stageText.pause : stageText.play}
        onClick={() => player.setState(isRunning ? 'paused' : 'running')}
      />
      <IconButton icon="step" label={stageText.step} onClick={() => player.stepOnce()} />
      <IconButton icon="restart" label={stageText.restart} onClick={() => void player.restart()} />
      <IconButton icon="minus" label={text.zoomOut} onClick={() => viewer.zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon="plus" label={text.zoomIn} onClick={() => viewer.zoomBy(ZOOM_STEP)} />
      <button
        type="button"
        class="big-follow"
        aria-pressed={isFollowing}
        disabled={player.hunters.value === 'none'}
        onClick={() => viewer.follow(!isFollowing)}
      >
        {text.follow}
      </button>
    </fieldset>
  );
}

export function RuleSliders({ player: { rules } }: Props): JSX.Element {
  return (
    <div class="big-sliders">
      {(Object.keys(MOST) as (keyof Rules)[]).map((rule) => (
        <Slider
          label={text.rules[rule]}
          min={0}
          max={MOST[rule]}
          start={USUAL_RULES[rule]}
          value={rules.value[rule]}
          onMove={(value) => {
            rules.value = { ...rules.value, [rule]: value };
          }}
        />
      ))}
    </div>
  );
}

export function Choices({ player }: Props): JSX.Element {
  const { viewer, rules } = player;
  const reset = (): void => {
    rules.value = USUAL_RULES;
  };
  return (
    <fieldset class="big-choices" aria-label={text.choices} disabled={isOff(player)}>
      <label>
        {text.count}
        <select value={player.count.value} onChange={({ currentTarget }) => player.chooseCount(+currentTarget.value)}>
          {countsFor(player.engine).map((count) => (
            <option value={count}>{figure(count)}</option>
          ))}
        </select>
      </label>
      <label>
        {text.hunters}
        <select
          value={player.hunters.value}
          onChange={({ currentTarget }) => player.chooseHunters(currentTarget.value as HunterChoice)}
        >
          {HUNTER_CHOICES.map((choice) => (
            <option value={choice}>{text.hunterChoices[choice]}</option>
          ))}
        </select>
      </label>
      <label>
        {text.pointer}
        <select
          onChange={({ currentTarget }) => {
            viewer.isLuring = currentTarget.value === 'lures';
          }}
        >
          <option value="scares">{text.scares}</option>
          <option value="lures">{text.lures}</option>
        </select>
      </label>
      <button type="button" class="link-button" disabled={rules.value === USUAL_RULES} onClick={reset}>
        {stageText.resetSliders}
      </button>
    </fieldset>
  );
}
