import type { Steps } from '../runner/protocol.ts';

/** A moving pointer adds an entry on every step, so this is over five minutes of that. */
const MOST_ENTRIES = 20_000;

/** The input of each step of a run, so that the run can be taken again. A full log holds the beginning. */
export class InputLog {
  readonly steps: Steps[] = [];

  add({ count, sliders, pointer, events }: Steps): void {
    const last = this.steps.at(-1);
    if (this.steps.length >= MOST_ENTRIES) return;
    const isSameSliders = last !== undefined && JSON.stringify(last.sliders) === JSON.stringify(sliders);
    if (isSameSliders && last.pointer === pointer && !events) last.count += count;
    else
      this.steps.push({ count, sliders: isSameSliders ? last.sliders : sliders, pointer, ...(events && { events }) });
  }
}
