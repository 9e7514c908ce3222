import { signal } from '@preact/signals';
import type { SliderSettings } from '../runner/protocol.ts';

/** Where slider settings live: in memory for a sketch, in saved work for an exercise. */
export interface SliderStore {
  read(): SliderSettings;
  write(label: string, setting: SliderSettings[string] | null): void;
}

export function slidersInMemory(initial: SliderSettings = {}): SliderStore {
  const settings = signal(initial);
  return {
    read: () => settings.value,
    write(label, setting) {
      const { [label]: _old, ...others } = settings.value;
      settings.value = setting ? { ...others, [label]: setting } : others;
    },
  };
}
