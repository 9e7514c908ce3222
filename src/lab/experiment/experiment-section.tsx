import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { labText } from '#text/lab.ts';
import { measureText, parameterText } from '#text/parameters.ts';
import { ruleNamedIn } from '../../i18n/rules.ts';
import { fill } from '../../i18n/template.ts';
import { MEASURES, type Measure } from '../../settings/statistics-csv.ts';
import { CsvButton } from '../../stage/csv-button.tsx';
import { formatNumber } from '../../stage/numbers.ts';
import { BandPlot } from '../band-plot.tsx';
import type { Lab } from '../lab.ts';
import { Fold } from '../panels/fields.tsx';
import { Experiment } from './experiment.ts';
import { PlanForm } from './plan-form.tsx';
import { resultRows, type Summary, summarise, trialsOf } from './sweep.ts';

const text = labText.experiment;

export function ExperimentSection({ lab, bigSchool }: { lab: Lab; bigSchool: string }): JSX.Element {
  const experiment = useMemo(() => new Experiment(), []);
  return (
    <section class="lab-experiment" id="experiment" aria-labelledby="experiment-title">
      <div class="lab-question">
        <p class="kicker">{text.kicker}</p>
        <h2 id="experiment-title">{text.title}</h2>
        <p>{text.lead}</p>
        <PlanForm lab={lab} experiment={experiment} bigSchool={bigSchool} />
      </div>
      <Findings lab={lab} experiment={experiment} />
    </section>
  );
}

function Findings({ lab, experiment }: { lab: Lab; experiment: Experiment }): JSX.Element {
  const measure = useSignal<Measure>('order');
  const [subject, results] = [experiment.subject.value, experiment.results.value];
  const { parameter = 'alignment', from = 0, to = 0.12 } = subject?.plan ?? {};
  const labels = { x: parameterText[parameter].label, y: measureText[measure.value] };
  const rows = summarise(results, measure.value);
  const watch = (value: number): void => {
    const trial = subject && trialsOf(subject.base, subject.plan).find((candidate) => candidate.value === value);
    if (!trial) return;
    lab.open(trial.settings, { text: fill(text.watching, { parameter: labels.x.toLowerCase(), value }) });
    lab.playback.play();
    scrollTo({ top: 0 });
  };
  return (
    <div class="lab-findings">
      <div class="lab-row">
        <label>
          {text.measure}{' '}
          <select
            value={measure.value}
            onChange={({ currentTarget }) => {
              measure.value = currentTarget.value as Measure;
            }}
          >
            {MEASURES.map((key) => (
              <option value={key}>{measureText[key]}</option>
            ))}
          </select>
        </label>
        <CsvButton
          label={text.download}
          fileName={text.fileName}
          isDisabled={results.length === 0}
          rows={() => resultRows(parameter, results)}
        />
      </div>
      <figure>
        <div class={`water ink-${ruleNamedIn(labels.x) ?? 'own-3'}`}>
          <BandPlot
            description={fill(text.plot, { measure: labels.y, parameter: labels.x })}
            points={rows.map(({ value, runs, ...spread }) => ({ x: value, dots: runs, ...spread }))}
            xRange={[Math.min(from, to), Math.max(from, to)]}
            top={measure.value === 'order' ? 1 : undefined}
            labels={labels}
          />
          {rows.length === 0 && <p class="tank-notice">{text.waiting}</p>}
        </div>
        <figcaption>{text.key}</figcaption>
      </figure>
      {rows.length > 0 && <Numbers label={labels.x} rows={rows} onWatch={watch} />}
    </div>
  );
}

function Numbers({
  label,
  rows,
  onWatch,
}: {
  label: string;
  rows: Summary[];
  onWatch(value: number): void;
}): JSX.Element {
  return (
    <Fold title={text.table}>
      <table>
        <thead>
          <tr>
            {[label, text.mean, text.deviation, text.runs, text.tank].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ value, mean, deviation, runs }) => (
            <tr key={value}>
              <th scope="row">{value}</th>
              <td>{formatNumber(mean)}</td>
              <td>{runs.length > 1 ? formatNumber(deviation) : '–'}</td>
              <td>{runs.length}</td>
              <td>
                <button
                  type="button"
                  class="link-button"
                  aria-label={fill(text.watchValue, { value })}
                  onClick={() => onWatch(value)}
                >
                  {text.watch}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Fold>
  );
}
