export interface Pace {
  /** The mean time that one step took. */
  stepMs: number;
  stepsASecond: number;
}

/** Turns a stream of steps into readings that hold still for long enough to be read. */
export class PaceMeter {
  private readonly readingMs: number;
  private began: number | undefined;
  private steps = 0;
  private steppingMs = 0;

  constructor(readingMs: number) {
    this.readingMs = readingMs;
  }

  count(steps: number, stepMs = 0): void {
    if (this.began === undefined) return;
    this.steps += steps;
    this.steppingMs += steps * stepMs;
  }

  /** Call it on every screen frame, with the time in milliseconds. It answers when a reading is due. */
  read(now: number): Pace | undefined {
    this.began ??= now;
    if (now - this.began < this.readingMs) return undefined;
    const pace = {
      stepMs: this.steppingMs / (this.steps || 1),
      stepsASecond: (1000 * this.steps) / (now - this.began),
    };
    this.reset(now);
    return pace;
  }

  reset(now?: number): void {
    [this.began, this.steps, this.steppingMs] = [now, 0, 0];
  }
}
