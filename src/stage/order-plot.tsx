import type { ComponentChildren, JSX } from 'preact';
import { stageText } from '#text/stage.ts';
import { fill } from '../i18n/template.ts';
import type { Player } from './player.ts';
import { lastStepOf, type Series } from './series.ts';
import { SeriesPlot } from './series-plot.tsx';
import { STEPS_PER_SECOND } from './step-clock.ts';

function describe(series: Series, run: string): string {
  const order = series.values.at(-1)?.toFixed(2);
  const seconds = Math.round(lastStepOf(series) / STEPS_PER_SECOND);
  return order ? fill(stageText.plotEnd, { run, order, seconds }) : '';
}

/** Order over time, for this run and the one before. `action` takes the place of the help line. */
export function OrderPlot({ player, action }: { player: Player; action?: ComponentChildren }): JSX.Element {
  const [current, previous] = [player.order.value, player.previousOrder.value];
  const pausedAt = player.state.value === 'paused' ? player.frame.value?.step : undefined;
  const label = fill(stageText.plotLabel, {
    thisRun: describe(current, stageText.thisRun),
    previousRun: describe(previous, stageText.previousRun),
  });

  return (
    <div class="plot">
      <SeriesPlot current={current} previous={previous} label={label} pausedAt={pausedAt} />
      <p>
        <span class="plot-key">{stageText.thisRun}</span>
        {previous.values.length > 0 && <span class="plot-key is-previous">{stageText.previousRun}</span>}
        {action ?? (previous.values.length === 0 && stageText.plotHelp)}
      </p>
    </div>
  );
}
