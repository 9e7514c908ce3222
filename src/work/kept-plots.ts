import * as z from 'zod/mini';
import { STEPS_PER_SECOND } from '../stage/step-clock.ts';
import type { SavedWork, Slot } from './saved-work.ts';

const PLOTS = 'plot/';

// A part of saved work, and so a stored format: add to it, and never change it.
const keptPlot = z.object({
  at: z.number(),
  /** The order of the fish, with this many steps from one value to the next. */
  every: z.number().check(z.gte(1), z.lte(1e9)),
  values: z.array(z.number()).check(z.maxLength(1000)),
  /** Where the sliders stood at the end, by label. */
  sliders: z.record(z.string(), z.number()),
  wereSlidersMoved: z.boolean(),
});

/** A run of My aquarium that the student has kept for their report. */
export type KeptPlot = z.infer<typeof keptPlot>;

export const plotSlot = (id: string): Slot<KeptPlot> => ({ key: PLOTS + id, schema: keptPlot, isPrecious: true });

/** A school takes a while to form, so the start of a run is not measured. */
export const SKIPPED_SECONDS = 5;

export function meanOrderOf({ every, values }: KeptPlot): string {
  const later = values.slice(Math.ceil((SKIPPED_SECONDS * STEPS_PER_SECOND) / every));
  return (later.reduce((sum, value) => sum + value, 0) / Math.max(1, later.length)).toFixed(2);
}

/** The oldest first. */
export function keptPlots(work: SavedWork): (KeptPlot & { id: string })[] {
  return work
    .keys(PLOTS)
    .flatMap((key) => {
      const id = key.slice(PLOTS.length);
      const plot = work.get(plotSlot(id));
      return plot ? { ...plot, id } : [];
    })
    .sort((a, b) => a.at - b.at);
}
