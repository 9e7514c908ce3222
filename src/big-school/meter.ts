export interface Pace {
  stepMs: number;
  drawMs: number;
  stepsASecond: number;
}

const READING_MS = 600;

/** Turns a stream of timings into readings that hold still for long enough to be read. */
export class Meter {
  private began: number | undefined;
  private steps = 0;
  private steppingMs = 0;

  /** Whether it is time for a reading. Drawing is timed only then. */
  isDue(now: number): boolean {
    this.began ??= now;
    return now - this.began >= READING_MS && this.steps > 0;
  }

  count(steps: number, stepMs: number): void {
    if (this.began === undefined) return;
    this.steps += steps;
    this.steppingMs += steps * stepMs;
  }

  read(now: number, drawMs: number): Pace {
    const stepsASecond = (1000 * this.steps) / (now - (this.began ?? 0));
    const pace = { stepMs: this.steppingMs / this.steps, drawMs, stepsASecond };
    this.reset();
    return pace;
  }

  reset(): void {
    this.began = undefined;
    this.steps = 0;
    this.steppingMs = 0;
  }
}
