import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { reportText } from '../../i18n/report.ts';
import { fill } from '../../i18n/template.ts';
import { lastStepOf } from '../../stage/series.ts';
import { SeriesPlot } from '../../stage/series-plot.tsx';
import { STEPS_PER_SECOND } from '../../stage/step-clock.ts';
import { type KeptPlot, plotSlot } from '../../work/kept-plots.ts';
import { work } from '../../work/work.ts';

/** A school takes a while to form, so a run is measured by its end. */
const MEASURED_SECONDS = 5;

function captionOf({ every, values, sliders, wereSlidersMoved }: KeptPlot): string {
  const last = values.slice(-Math.ceil((MEASURED_SECONDS * STEPS_PER_SECOND) / every));
  const order = (last.reduce((sum, value) => sum + value, 0) / Math.max(1, last.length)).toFixed(2);
  return [
    ...Object.entries(sliders).map(([label, value]) => `${label}: ${value}.`),
    fill(reportText.meanOrder, { seconds: MEASURED_SECONDS, order }),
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
  return (
    <div class="runs">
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
