import { computed } from '@preact/signals';
import type { SliderSettings } from '../runner/protocol.ts';
import type { SavedWork } from './saved-work.ts';
import { sliderPrefix, sliderSlot } from './slots.ts';

type Setting = SliderSettings[string];

/** The sliders of one exercise or project, each saved by itself. */
export function savedSliders(
  owner: string,
  work: SavedWork,
): {
  read(): SliderSettings;
  write(label: string, setting: Setting | null): void;
} {
  const prefix = sliderPrefix(owner);
  const settings = computed(() =>
    Object.fromEntries(
      work
        .keys(prefix)
        .sort()
        .flatMap((key) => {
          const label = key.slice(prefix.length);
          const setting = work.get(sliderSlot(owner, label));
          return setting ? [[label, setting]] : [];
        }),
    ),
  );
  return { read: () => settings.value, write: (label, setting) => work.set(sliderSlot(owner, label), setting) };
}
