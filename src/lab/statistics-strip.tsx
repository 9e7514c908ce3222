import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { inProse } from '../i18n/numbers.ts';
import { fill } from '../i18n/template.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { EXACT_DISTANCE_LIMIT } from '../library/index.ts';
import type { Measure } from '../settings/statistics-csv.ts';
import { CsvButton } from '../stage/csv-button.tsx';
import { BandPlot } from './band-plot.tsx';
import type { Playback } from './playback.ts';

const text = labText.statistics;

const TILES: {
  name: 'count' | 'speed' | 'distance' | 'order';
  mean: Measure;
  deviation?: Measure;
  digits: number;
  top?: number;
}[] = [
  { name: 'order', mean: 'order', digits: 2, top: 1 },
  { name: 'speed', mean: 'meanSpeed', deviation: 'speedDeviation', digits: 2 },
  { name: 'distance', mean: 'meanDistance', deviation: 'distanceDeviation', digits: 0 },
  { name: 'count', mean: 'count', digits: 0 },
];

/** The plots start this many steps wide, and scroll once they hold a minute. */
const [SHORTEST, LONGEST] = [600, 3600];

export function StatisticsStrip({ playback }: { playback: Playback }): JSX.Element {
  const { log, frame } = playback;
  const now = useComputed(() => log.at(frame.value.step)).value;
  const step = now?.step ?? 0;
  const from = Math.max(0, step - LONGEST);
  const shown = log.samples.value.filter((sample) => sample.step >= from && sample.step <= step);
  const number = (measure: Measure, digits: number): JSX.Element => (
    <data data-measure={measure} value={now?.[measure]}>
      {inProse(now?.[measure].toFixed(digits) ?? '–')}
    </data>
  );
  return (
    <section class="lab-statistics" aria-label={text.title} data-measured={now?.step}>
      {TILES.map(({ name, mean, deviation, digits, top }) => (
        <div class="lab-tile" key={name}>
          <p title={text[name].help}>
            <span>{text[name].label}</span>
            <span class="visually-hidden">{text[name].help}</span>
            <b {...UNTRANSLATED}>
              {number(mean, digits)}
              {deviation && <small> ± {number(deviation, digits)}</small>}
            </b>
          </p>
          <BandPlot
            description={fill(text.plot, { label: text[name].label })}
            points={shown.map((sample) => ({
              x: sample.step,
              mean: sample[mean],
              deviation: deviation ? sample[deviation] : 0,
            }))}
            xRange={[from, Math.max(SHORTEST, step)]}
            top={top}
          />
        </div>
      ))}
      <footer>
        <span>{fill(text.atStep, { step })}</span>
        {now && now.count > EXACT_DISTANCE_LIMIT && <span>{text.sampled}</span>}
        <CsvButton label={text.download} fileName={text.fileName} rows={() => log.rows()} />
      </footer>
    </section>
  );
}
