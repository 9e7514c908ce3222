import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { parameterText } from '#text/parameters.ts';
import { Icon } from '../../stage/icon.tsx';
import { Slider } from '../../stage/sliders.tsx';
import type { Lab } from '../lab.ts';
import { limitsOf, numberIn, type Parameter, sliderOf } from '../model/parameters.ts';

interface NumberProps {
  lab: Lab;
  name: Parameter;
  /** In place of the usual explanation. */
  help?: string | undefined;
  /** In place of changing the running tank. */
  onSet?(value: number): void;
}

function GrowingSlider({ lab, name, help = parameterText[name].help, onSet }: NumberProps): JSX.Element {
  const id = `lab-help-${name}`;
  const value = numberIn(lab.settings.value, lab.flock.value, name) ?? 0;
  const { min, max, step } = sliderOf(name);
  // The slider grows to hold a typed value, and stays grown, so that it does not shift under a drag.
  const reach = useRef({ min, max });
  reach.current = { min: Math.min(reach.current.min, value), max: Math.max(reach.current.max, value) };
  const move = (next: number): void => {
    if (next !== value) (onSet ?? ((number) => lab.setNumber(name, number)))(next);
  };
  return (
    <div class="lab-field">
      <Slider
        label={parameterText[name].label}
        {...reach.current}
        start={value}
        value={value}
        step={step}
        limits={limitsOf(name)}
        describedBy={id}
        onMove={move}
      />
      <small id={id}>{help}</small>
    </div>
  );
}

/** One parameter of the water or of the chosen flock: a slider, a number box and a line of explanation. */
export function NumberField(props: NumberProps): JSX.Element {
  return <GrowingSlider key={`${props.lab.opened.value} ${props.lab.flock.value}`} {...props} />;
}

interface ChoiceProps<Choice extends string> {
  label: string;
  help: string;
  choices: Record<Choice, string>;
  /** The order to show them in, if it is not that of `choices`. */
  order?: Choice[];
  value: Choice;
  onPick(choice: Choice): void;
}

export function ChoiceField<Choice extends string>({
  label,
  help,
  choices,
  order,
  value,
  onPick,
}: ChoiceProps<Choice>): JSX.Element {
  const id = useId();
  return (
    <fieldset class="lab-field" aria-describedby={id}>
      <legend>{label}</legend>
      <div class="lab-choices">
        {(order ?? (Object.keys(choices) as Choice[])).map((choice) => (
          <label key={choice}>
            <input type="radio" name={id} checked={choice === value} onChange={() => onPick(choice)} />
            {choices[choice]}
          </label>
        ))}
      </div>
      <small id={id}>{help}</small>
    </fieldset>
  );
}

export function Switch({
  label,
  isOn,
  onFlip,
}: {
  label: string;
  isOn: boolean;
  onFlip(isOn: boolean): void;
}): JSX.Element {
  return (
    <label class="lab-switch">
      <input type="checkbox" checked={isOn} onChange={({ currentTarget }) => onFlip(currentTarget.checked)} />
      {label}
    </label>
  );
}

export function Fold({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <details class="lab-fold">
      <summary>
        <Icon name="right" />
        {title}
      </summary>
      <div class="lab-fields">{children}</div>
    </details>
  );
}
