export const STEPS_PER_SECOND = 60;
const SPARING_MS = 150;

/** Turns the screen's frames, at whatever rate they come, into 60 steps a second. */
export class StepClock {
  private last: number | undefined;
  private owed = 0;
  private readonly mostOwed: number;

  /** A tank that falls further behind than `mostOwed` steps gives up the lost time. */
  constructor(mostOwed = 4) {
    this.mostOwed = mostOwed;
  }

  /** How many steps to take at the time `now`, in milliseconds. */
  due(now: number, stepsPerSecond = STEPS_PER_SECOND): number {
    // Starting half a step in keeps a 60 Hz screen's jitter from giving 0 steps, then 2.
    this.owed = this.last === undefined ? 1.5 : this.owed + ((now - this.last) * stepsPerSecond) / 1000;
    this.last = now;
    const steps = Math.floor(this.owed);
    this.owed -= steps;
    return Math.min(steps, this.mostOwed);
  }

  /** Whether the next picture can wait, in a tank that is sparing the computer. It then swims at under half speed. */
  isEarly(now: number): boolean {
    return this.last !== undefined && now - this.last < SPARING_MS;
  }

  reset(): void {
    this.last = undefined;
  }
}
