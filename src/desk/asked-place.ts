import { signal } from '@preact/signals';
import type { Place } from '../runner/fault.ts';

/** A line that an exercise's editor is to show, asked for from outside, perhaps before its desk has loaded. */
export const askedPlace = signal<(Place & { exercise: string }) | undefined>(undefined);
