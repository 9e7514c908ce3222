import { STEPS_PER_SECOND, StepClock } from './step-clock.ts';

/** Enough for the sandbox to keep working while a large school is painted. */
const MOST_STEPS_OWED = 12;
const SPARING_STEPS = 4;
const FRAME_MS = 1000 / STEPS_PER_SECOND;
const LONGEST_WAIT_MS = 100;
/** How much of a long wait is still reckoned with one picture later. */
const FORGETTING = 0.9;

/** Decides how many steps a tank asks for, so that one which cannot keep up is seen in slow motion and not in jumps. */
export class Pace {
  /** What one step costs to paint, where each is painted on the last. It is 0 where all but the latest can be skipped. */
  paintingMs = 0;
  private readonly clock = new StepClock(MOST_STEPS_OWED);
  /** Steps that fell due while the sandbox was busy. */
  private owed = 0;
  private lastTick: number | undefined;
  /** The longest of the latest waits between two of the screen's frames. It grows when the page is busy. */
  private longestWait = FRAME_MS;

  /** How long the sandbox may work before it answers. Slow code then keeps the page busy half of the time at most. */
  get withinMs(): number {
    return 2 * this.longestWait;
  }

  /** To be called at each of the screen's frames. A sparing tank swims slowly, and leaves the computer to other work. */
  tick(now: number, isSparing: boolean, stepsPerSecond?: number): void {
    const wait = Math.min(now - (this.lastTick ?? now), LONGEST_WAIT_MS);
    this.longestWait = Math.max(wait, FORGETTING * this.longestWait);
    this.lastTick = now;
    this.owe(this.clock.due(now, stepsPerSecond), isSparing ? SPARING_STEPS : MOST_STEPS_OWED);
  }

  isEarly(now: number): boolean {
    return this.clock.isEarly(now);
  }

  /** The steps that are owed. After this, none are. */
  take(): number {
    const steps = this.owed;
    this.owed = 0;
    return steps;
  }

  /** For steps that were asked for, and not taken in time. */
  giveBack(steps: number): void {
    this.owe(steps, MOST_STEPS_OWED);
  }

  reset(): void {
    this.clock.reset();
    this.owed = 0;
    this.lastTick = undefined;
  }

  private owe(steps: number, most: number): void {
    // To catch up would only make the next picture later, and the one after that later still.
    const paintable = Math.ceil(FRAME_MS / this.paintingMs);
    this.owed = Math.min(this.owed + steps, most, paintable);
  }
}
