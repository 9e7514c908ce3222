import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { reportText } from '#text/report.ts';
import { describeSetting } from '../../i18n/sliders.ts';
import { fill } from '../../i18n/template.ts';
import { lastStepOf } from '../../stage/series.ts';
import { SeriesPlot } from '../../stage/series-plot.tsx';
import { STEPS_PER_SECOND } from '../../stage/step-clock.ts';
import { type KeptPlot, meanOrderOf, plotSlot, SKIPPED_SECONDS } from '../../work/kept-plots.ts';
import { work } from '../../work/work.ts';

function captionOf(plot: KeptPlot): string {
  const { sliders, wereSlidersMoved } = plot;
  return [
    ...Object.entries(sliders).map((setting) => `${describeSetting(setting)}.`),
    fill(reportText.meanOrder, {
      from: SKIPPED_SECONDS,
      to: Math.round(lastStepOf(plot) / STEPS_PER_SECOND),
      order: meanOrderOf(plot),
    }),
    ...(wereSlidersMoved ? [reportText.moved] : []),
  ].join(' ');
}

/** The runs that the student has kept, all on one time axis. */
export function Runs({ plots }: { plots: (KeptPlot & { id: string })[] }): JSX.Element {
  const removed = useSignal<(typeof plots)[number] | undefined>(undefined);
  const remove = (plot: (typeof plots)[number]): void => {
    removed.value = plot;
    work.set(plotSlot(plot.id), null);
  };
  const bringBack = (): void => {
    if (!removed.value) return;
    const { id, ...plot } = removed.value;
    work.set(plotSlot(id), plot);
    removed.value = undefined;
  };
  const upTo = Math.max(0, ...plots.map(lastStepOf));
  const isUneven = plots.some((plot) => upTo > 1.5 * lastStepOf(plot));
  return (
    <div class="runs">
      {plots.length > 0 && <p>{reportText.runs}</p>}
      {isUneven && <p>{reportText.uneven}</p>}
      {plots.map((plot, index) => (
        <figure key={plot.id} data-run>
          <div class="plot">
            <SeriesPlot current={plot} upTo={upTo} label={fill(reportText.plot, { number: index + 1 })} />
          </div>
          <figcaption>
            <b>{fill(reportText.run, { number: index + 1 })}.</b> {captionOf(plot)}{' '}
            <button type="button" class="link-button" onClick={() => remove(plot)}>
              {fill(reportText.remove, { number: index + 1 })}
            </button>
          </figcaption>
        </figure>
      ))}
      {removed.value && (
        <button type="button" class="link-button" onClick={bringBack}>
          {reportText.undoRemove}
        </button>
      )}
    </div>
  );
}
