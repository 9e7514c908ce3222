import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { bigSchoolText as text } from '#text/big-school.ts';
import { fill } from '../i18n/template.ts';
import { listenToGestures } from '../stage/gestures.ts';
import { prefersStillness, useInView, useSize } from '../stage/hooks.ts';
import { BigPlayer } from './big-player.ts';
import { Choices, RuleSliders, ViewButtons } from './controls.tsx';
import { figure } from './rounding.ts';
import { waterOf } from './water.ts';
import './big-school.css';

interface Props {
  /** The page's heading, which lies on the water. */
  children?: ComponentChildren;
  /** Only the water, as a figure in a lesson. */
  isGlimpse?: boolean;
}

export function BigSchool({ children, isGlimpse = false }: Props): JSX.Element {
  const player = useMemo(() => new BigPlayer(), []);
  const water = useRef<HTMLDivElement>(null);
  const box = useSize(water).value;
  const isInView = useInView(water).value;
  const [state, lacks] = [player.state.value, player.lacks.value];

  useEffect(() => box && player.viewer.resize(box), [box]);
  useEffect(() => player.setInView(isInView), [isInView]);
  useEffect(() => {
    if (!box || !water.current) return;
    const listening = new AbortController();
    listenToGestures(water.current, waterOf(player.viewer), listening.signal);
    void player.open(water.current, !prefersStillness());
    return () => {
      listening.abort();
      player.close();
    };
  }, [box !== undefined]);

  return (
    <div class={`big-school water${isGlimpse ? ' is-glimpse' : ''}`} data-state={state} data-engine={player.engine}>
      <div class="big-sea">
        <div
          class="big-water"
          ref={water}
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the view
          tabIndex={0}
          aria-label={text.description}
          aria-description={text.keys}
        />
        <header>
          {children}
          <Readings player={player} />
        </header>
        <ViewButtons player={player} />
        <div class="big-notice" role="status">
          {state === 'idle' && <p>{text.measuring}</p>}
          {state === 'error' ? <p>{text.failed}</p> : lacks && <p>{text.lacks[lacks]}</p>}
        </div>
      </div>
      {!isGlimpse && (
        <div class="big-deck">
          <RuleSliders player={player} />
          <Choices player={player} />
        </div>
      )}
    </div>
  );
}

/** Apart from the rest, because it changes all the time. */
function Readings({ player }: { player: BigPlayer }): JSX.Element {
  const [count, pace] = [player.count.value, player.pace.value];
  const inMs = (time: number | undefined): string | undefined =>
    time === undefined ? undefined : fill(text.milliseconds, { time: { written: figure(time) } });
  const rate = player.state.value === 'running' && pace?.stepsASecond;
  const readings = {
    fish: count && figure(count),
    step: inMs(pace?.stepMs),
    draw: inMs(pace?.drawMs),
    rate: rate && figure(rate),
  };
  return (
    <dl class="big-readings" data-step={player.step}>
      {Object.entries(text.readings).map(([name, label]) => (
        <div data-reading={name}>
          <dt>{label}</dt>
          <dd>{readings[name as keyof typeof readings] || '–'}</dd>
        </div>
      ))}
    </dl>
  );
}
