import { useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { stageText } from '#text/stage.ts';
import { inProse } from '../i18n/numbers.ts';
import { ruleNamedIn } from '../i18n/rules.ts';
import { labelOfSlider } from '../i18n/sliders.ts';
import { fill } from '../i18n/template.ts';
import { parseNumber, stepOf } from '../runner/slider-numbers.ts';
import type { Player } from './player.ts';
import { Sentence } from './sentence.tsx';

interface SliderProps {
  label: string;
  min: number;
  max: number;
  start: number;
  value: number;
  /** What may be typed, if that is more than the slider reaches. */
  limits?: { min: number; max: number };
  step?: number | undefined;
  /** The id of an element that explains it. */
  describedBy?: string;
  /** `isFinal` is false in the middle of a drag. */
  onMove(value: number, isFinal: boolean): void;
}

export function Slider({ label, min, max, start, value, onMove, ...more }: SliderProps): JSX.Element {
  const { limits = { min, max }, step = stepOf({ min, max, start }), describedBy } = more;
  /** What is in the number box, while that is not the slider's value. */
  const draft = useSignal<string | undefined>(undefined);
  const isRefused = useSignal(false);
  const move = (next: number, isFinal: boolean): void => {
    draft.value = undefined;
    isRefused.value = false;
    onMove(next, isFinal);
  };
  const commit = (text: string): void => {
    const typed = parseNumber(text);
    if (typed !== undefined && typed >= limits.min && typed <= limits.max) move(typed, true);
    else isRefused.value = true;
  };
  return (
    <div class={`slider ink-${ruleNamedIn(label) ?? 'plain'}`}>
      <span aria-hidden="true">{label}</span>
      <input
        type="range"
        aria-label={label}
        min={min}
        max={max}
        step={step}
        aria-describedby={describedBy}
        value={value}
        onInput={({ currentTarget }) => move(currentTarget.valueAsNumber, false)}
        onChange={({ currentTarget }) => move(currentTarget.valueAsNumber, true)}
      />
      <input
        type="text"
        inputMode="decimal"
        aria-label={fill(stageText.sliderNumber, { label })}
        aria-invalid={isRefused.value}
        value={draft.value ?? inProse(Number(value.toPrecision(6)))}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
        }}
        onChange={({ currentTarget }) => commit(currentTarget.value)}
      />
      {isRefused.value && <small role="alert">{fill(stageText.notANumber, limits)}</small>}
    </div>
  );
}

/** The sliders that a program has asked for. */
export function Sliders({ player }: { player: Player }): JSX.Element {
  const buttons = useComputed(() => player.frame.value?.p5?.buttons.join('\0'));
  const settings = player.sliderStore.read();
  const sliders = player.sliders.value.map((slider) => {
    const setting = settings[slider.label];
    const value = setting?.start === slider.start ? setting.value : slider.start;
    return { ...slider, value: Math.min(slider.max, Math.max(slider.min, value)) };
  });
  const moved = sliders.filter(({ value, start }) => value !== start);
  const reset = (): void => {
    for (const slider of moved) player.moveSlider(slider, slider.start, true);
  };
  if (sliders.length === 0 && !buttons.value) {
    return (
      <p class="empty">
        <Sentence text={stageText.noSliders} />
      </p>
    );
  }
  return (
    <div class="sliders">
      {sliders.map((slider) => (
        <Slider
          key={slider.label}
          {...slider}
          label={labelOfSlider(slider.label)}
          onMove={(value, isFinal) => player.moveSlider(slider, value, isFinal)}
        />
      ))}
      {buttons.value && (
        <p class="sketch-buttons">
          {buttons.value.split('\0').map((label) => (
            <button type="button" class="button is-small" onClick={() => player.send({ type: 'button', label })}>
              {label}
            </button>
          ))}
        </p>
      )}
      <button
        type="button"
        class="link-button"
        hidden={sliders.length === 0}
        disabled={moved.length === 0}
        onClick={reset}
      >
        {stageText.resetSliders}
      </button>
    </div>
  );
}
