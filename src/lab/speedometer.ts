import { signal } from '@preact/signals';
import { STEPS_PER_SECOND } from '../stage/step-clock.ts';

const WINDOW = 1500;
const SLOW = 0.75;

/** Notices when the tank takes fewer steps than the clock asks for. */
export class Speedometer {
  /** Steps a second, while that is too few. */
  readonly slowRate = signal<number | undefined>(undefined);
  private since: number | undefined;
  private steps = 0;

  count(steps: number): void {
    this.steps += steps;
  }

  /** Call it on every screen frame, with the time in milliseconds. */
  look(now: number, pace: number): void {
    this.since ??= now;
    if (now - this.since < WINDOW) return;
    const rate = (this.steps * 1000) / (now - this.since);
    this.slowRate.value = rate < SLOW * STEPS_PER_SECOND * pace ? rate : undefined;
    [this.since, this.steps] = [now, 0];
  }

  reset(): void {
    [this.since, this.steps] = [undefined, 0];
    this.slowRate.value = undefined;
  }
}
