import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { stageText } from '#text/stage.ts';
import { fill } from '../../i18n/template.ts';
import { IconButton } from '../../stage/icon.tsx';
import { formatNumber } from '../../stage/numbers.ts';
import type { Lab } from '../lab.ts';
import { countOf } from '../model/moment.ts';
import { HEADING_COLOURS, SPEED_COLOURS, speedRange } from '../picture/colours.ts';
import { ZOOM_STEP } from './lab-water.ts';

const text = labText.tank;

export function ZoomButtons({ lab: { camera, settings } }: { lab: Lab }): JSX.Element {
  return (
    <div class="lab-zoom">
      {camera.isMoved && (
        <button type="button" class="lab-word-button" onClick={() => camera.reset()}>
          {settings.value.world.edges === 'open' ? text.follow : text.recentre}
        </button>
      )}
      <IconButton icon="minus" label={text.zoomOut} onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon="plus" label={text.zoomIn} onClick={() => camera.zoomBy(ZOOM_STEP)} />
    </div>
  );
}

export function ColourKey({ lab }: { lab: Lab }): JSX.Element | null {
  const { colouring } = lab.look.value;
  if (colouring === 'flock') return null;
  const [slowest, fastest] = speedRange(lab.settings.value).map(formatNumber);
  return (
    <p class="lab-key">
      {text[colouring]}
      {colouring === 'heading' ? (
        <i class="is-wheel" style={{ background: `conic-gradient(from 90deg, ${HEADING_COLOURS.join()})` }} />
      ) : (
        <>
          <b>{slowest}</b>
          <i style={{ background: `linear-gradient(90deg, ${SPEED_COLOURS.join()})` }} />
          <b>{fastest}</b>
        </>
      )}
    </p>
  );
}

/** On a narrow screen the statistics are out of sight, so the one that matters most is repeated in the tank. */
export function OrderBadge({ lab: { playback } }: { lab: Lab }): JSX.Element {
  const order = useComputed(() => (playback.log.at(playback.frame.value.step)?.order ?? 0).toFixed(2)).value;
  return (
    <p class="lab-order" aria-hidden="true">
      {fill(stageText.order, { order })}
    </p>
  );
}

export function TankMessage({ lab: { playback, tool } }: { lab: Lab }): JSX.Element {
  const isEmpty = useComputed(() => countOf(playback.frame.value) === 0).value;
  const rate = playback.slowRate.value;
  const hasFailed = playback.state.value === 'error';
  return (
    <>
      <div role="status">
        {hasFailed && <p class="tank-notice">{text.failed}</p>}
        {isEmpty && !hasFailed && <p class="tank-notice">{tool.value === 'fish' ? text.emptyWithTool : text.empty}</p>}
      </div>
      {/* Not announced: its number changes every second. */}
      {rate !== undefined && <p class="lab-slow">{fill(text.slow, { rate: rate < 1 ? '< 1' : Math.round(rate) })}</p>}
    </>
  );
}
