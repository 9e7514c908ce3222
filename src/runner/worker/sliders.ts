import { FaultError } from '../fault.ts';
import type { SliderSettings, SliderState } from '../protocol.ts';
import { describe } from './describe.ts';

export const MOST_SLIDERS = 24;

type Listener = (value: number) => void;

/** The sliders that a program has asked for, by label. */
export class Sliders {
  private readonly sliders = new Map<string, { state: SliderState; listeners: Listener[] }>();
  private settings: SliderSettings;
  private isStarting = true;

  constructor(settings: SliderSettings) {
    this.settings = settings;
  }

  endOfStart(): void {
    this.isStarting = false;
  }

  read(label: string, min: number, max: number, start: number, onChange?: Listener): number {
    const known = this.sliders.get(label);
    const { state, listeners } = known ?? this.register(label, min, max, start);
    if (this.isStarting && (state.min !== min || state.max !== max)) throw new FaultError('slider-twice', { label });
    if (!this.isStarting || onChange) state.isLive = true;
    if (onChange !== undefined) {
      if (typeof onChange !== 'function') throw new FaultError('bad-slider', { got: describe(onChange) });
      // A rule that names a listener on every step must not pile them up.
      if (this.isStarting || !known) listeners.push(onChange);
      onChange(state.value);
    }
    return state.value;
  }

  /** For a slider that stops only at some numbers. */
  setStep(label: string, step: number): void {
    Object.assign(this.sliders.get(label)?.state ?? {}, { step });
  }

  set(settings: SliderSettings): void {
    this.settings = settings;
    for (const { state, listeners } of this.sliders.values()) {
      const value = this.valueFor(state);
      if (value === state.value) continue;
      state.value = value;
      for (const listener of listeners) listener(value);
    }
  }

  states(): SliderState[] {
    return [...this.sliders.values()].map(({ state }) => ({ ...state }));
  }

  private register(
    label: string,
    min: number,
    max: number,
    start: number,
  ): { state: SliderState; listeners: Listener[] } {
    const isNamed = typeof label === 'string' && label.length > 0 && label.length <= 80;
    if (!isNamed || ![min, max, start].every(Number.isFinite) || min >= max || start < min || start > max) {
      throw new FaultError('bad-slider', { got: [label, min, max, start].map((value) => describe(value)).join(', ') });
    }
    if (this.sliders.size >= MOST_SLIDERS) throw new FaultError('too-many-sliders', { most: String(MOST_SLIDERS) });
    const state = { label, min, max, start, value: start, isLive: false };
    state.value = this.valueFor(state);
    const slider = { state, listeners: [] };
    this.sliders.set(label, slider);
    return slider;
  }

  private valueFor({ label, min, max, start }: SliderState): number {
    const setting = this.settings[label];
    return setting?.start === start ? Math.min(max, Math.max(min, setting.value)) : start;
  }
}
