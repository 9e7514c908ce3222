import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { parameterText } from '#text/parameters.ts';
import { inProse } from '../../i18n/numbers.ts';
import { fill } from '../../i18n/template.ts';
import { parseNumber } from '../../runner/slider-numbers.ts';
import type { Lab } from '../lab.ts';
import { LimitError, TooManyFish } from '../model/edits.ts';
import { FLOCK_NUMBERS, isOfFlock, limitsOf, type Parameter, sliderOf, WORLD_NUMBERS } from '../model/parameters.ts';
import { flockName } from '../panels/flock-panel.tsx';
import type { Experiment } from './experiment.ts';

const text = labText.experiment;
type Field = keyof typeof text.fields;
const FIELDS = Object.keys(text.fields) as Field[];

const LIMITS = {
  values: { min: 2, max: 25, isWhole: true },
  seeds: { min: 1, max: 20, isWhole: true },
  steps: { min: 15, max: 20_000, isWhole: true },
};

/** Where a slider's whole range would hide the part that matters, or take long. */
const SUGGESTED: Partial<Record<Parameter, [from: number, to: number]>> = {
  alignment: [0, 0.12],
  count: [20, 200],
  sight: [0, 120],
  maxTurn: [1, 13],
};

function rangeFor(parameter: Parameter): Record<'from' | 'to', string> {
  const [from, to] = SUGGESTED[parameter] ?? [sliderOf(parameter).min, sliderOf(parameter).max];
  return { from: inProse(from), to: inProse(to) };
}

export function PlanForm({
  lab,
  experiment,
  bigSchool,
}: {
  lab: Lab;
  experiment: Experiment;
  bigSchool: string;
}): JSX.Element {
  const parameter = useSignal<Parameter>('alignment');
  const typed = useSignal<Record<Field, string>>({ ...rangeFor('alignment'), values: '7', seeds: '3', steps: '900' });
  const problem = useSignal<{ text: string; field?: Field; isTooMany?: boolean } | undefined>(undefined);
  const settings = lab.settings.value;
  const { state, progress, results, subject } = experiment;
  const isRunning = state.value === 'running';

  const start = (): typeof problem.value => {
    const numbers = { from: 0, to: 0, values: 0, seeds: 0, steps: 0 };
    for (const field of FIELDS) {
      const { min, max, isWhole } = field === 'from' || field === 'to' ? limitsOf(parameter.value) : LIMITS[field];
      const number = parseNumber(typed.value[field]);
      if (number === undefined || number < min || number > max || (isWhole && !Number.isInteger(number)))
        return { field, text: fill(isWhole ? text.badWhole : text.badNumber, { label: text.fields[field], min, max }) };
      numbers[field] = number;
    }
    if (numbers.from === numbers.to) return { field: 'to', text: text.sameEnds };
    if (settings.flocks.length === 0) return { text: text.noFlock };
    try {
      experiment.start(settings, { ...numbers, parameter: parameter.value, flock: lab.flock.value });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { text: error.message, isTooMany: error instanceof TooManyFish };
    }
    return undefined;
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!isRunning) problem.value = start();
  };
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    parameter.value = currentTarget.value as Parameter;
    typed.value = { ...typed.value, ...rangeFor(parameter.value) };
  };
  const options = (keys: Parameter[]): JSX.Element[] =>
    keys.map((key) => <option value={key}>{parameterText[key].label}</option>);

  return (
    <form class="lab-plan" onSubmit={submit}>
      <label class="lab-labelled">
        {text.parameter}
        <select value={parameter.value} onChange={choose}>
          <optgroup label={text.flockGroup}>{options(FLOCK_NUMBERS.filter((key) => key !== 'size'))}</optgroup>
          <optgroup label={text.worldGroup}>{options(WORLD_NUMBERS)}</optgroup>
        </select>
      </label>
      <label class="lab-labelled">
        {text.flock}
        <select
          value={lab.flock.value}
          disabled={!isOfFlock(parameter.value)}
          onChange={({ currentTarget }) => {
            lab.pickedFlock.value = currentTarget.selectedIndex;
          }}
        >
          {settings.flocks.map((_, index) => (
            <option value={index}>{flockName(settings, index)}</option>
          ))}
        </select>
      </label>
      {FIELDS.map((field) => (
        <label class={`lab-labelled${field in LIMITS ? ' is-third' : ''}`} key={field}>
          {text.fields[field]}
          <input
            type="text"
            inputMode="decimal"
            value={typed.value[field]}
            aria-invalid={problem.value?.field === field}
            onInput={({ currentTarget }) => {
              typed.value = { ...typed.value, [field]: currentTarget.value };
            }}
          />
        </label>
      ))}
      <div class="lab-row">
        <button type="submit" class="button is-primary" aria-disabled={isRunning}>
          {text.run}
        </button>
        <button type="button" class="button" disabled={!isRunning} onClick={() => experiment.cancel()}>
          {text.cancel}
        </button>
      </div>
      {state.value !== 'idle' && <progress aria-label={text.progress} value={progress} />}
      <p role="status" class={problem.value && 'is-refusal'}>
        {problem.value?.text ??
          fill(text.states[state.value], { done: results.value.length, total: subject.value?.total ?? 0 })}{' '}
        {problem.value?.isTooMany && <a href={bigSchool}>{labText.bigSchool}</a>}
      </p>
    </form>
  );
}
