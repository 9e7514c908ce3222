import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { keepPlotText } from '#text/report.ts';
import { fill } from '../../i18n/template.ts';
import { routeTo } from '../../routing/routes.ts';
import type { Player } from '../../stage/player.ts';
import { lastStepOf } from '../../stage/series.ts';
import { STEPS_PER_SECOND } from '../../stage/step-clock.ts';
import { keptPlots, meanOrderOf, plotSlot, SKIPPED_SECONDS } from '../../work/kept-plots.ts';
import { work } from '../../work/work.ts';

const FEWEST_SECONDS = 2 * SKIPPED_SECONDS;

/** Keeps the order plot of this run for the final report. To keep one run again replaces it. */
export function KeepPlot({ player }: { player: Player }): JSX.Element {
  const keptAs = useSignal<string | undefined>(undefined);
  const wasTooEarly = useSignal(false);
  const isLongEnough = lastStepOf(player.order.value) >= FEWEST_SECONDS * STEPS_PER_SECOND;
  // Only a new run is short again.
  useEffect(() => {
    [keptAs.value, wasTooEarly.value] = [undefined, false];
  }, [isLongEnough]);
  const keep = (): void => {
    wasTooEarly.value = !isLongEnough;
    if (!isLongEnough) return;
    const at = Date.now();
    keptAs.value ??= String(at);
    work.set(plotSlot(keptAs.value), {
      ...player.order.value,
      at,
      sliders: Object.fromEntries(player.sliders.value.map(({ label, value }) => [label, value])),
      wereSlidersMoved: new Set(player.course.steps.map(({ sliders }) => JSON.stringify(sliders))).size > 1,
    });
  };
  const plots = keptPlots(work);
  const kept = plots.find(({ id }) => id === keptAs.value);
  return (
    <>
      <button type="button" class="link-button" onClick={keep}>
        {keepPlotText.keep}
      </button>
      <span role="status">
        {wasTooEarly.value && fill(keepPlotText.tooShort, { seconds: FEWEST_SECONDS })}
        {kept && `${fill(keepPlotText.kept, { number: plots.indexOf(kept) + 1, order: meanOrderOf(kept) })} `}
        {kept && <a href={routeTo('report/')}>{keepPlotText.open}</a>}
      </span>
    </>
  );
}
