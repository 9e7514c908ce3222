import { signal } from '@preact/signals';
import { transfer } from 'comlink';
import { type Pace, PaceMeter } from '../stage/pace-meter.ts';
import { StepClock } from '../stage/step-clock.ts';
import { type Connection, connect } from './engine/connection.ts';
import { countsFor, countThatFits, type EngineName, type HunterChoice, huntersAmong, USUAL_RULES } from './plan.ts';
import type { Snapshot } from './snapshot.ts';
import { Viewer } from './viewer.ts';

const TRIAL_COUNTS = { kernel: 5000, library: 500 };
const FIRST_STEPS = 12;
const READING_MS = 600;
/** A count that was chosen for the reader is lowered after so many readings in a row below this pace. */
const PATIENCE = 6;
const SLOWEST_PACE = 30;

/** Plays the big school: asks the worker for steps, hands them to the viewer, and times both. */
export class BigPlayer {
  readonly state = signal<'idle' | 'running' | 'paused' | 'error'>('idle');
  /** What the browser lacks, if the library has had to stand in. */
  readonly lacks = signal<'simd' | 'webgl' | undefined>(undefined);
  readonly count = signal<number | undefined>(undefined);
  readonly hunters = signal<HunterChoice>('few');
  readonly rules = signal(USUAL_RULES);
  readonly pace = signal<(Pace & { drawMs: number }) | undefined>(undefined);
  readonly step = signal(0);
  readonly viewer = new Viewer();

  private readonly clock = new StepClock();
  private readonly meter = new PaceMeter(READING_MS);
  private connection: Connection | undefined;
  private spare: Snapshot['fish'] | undefined;
  /** How many requests the worker has yet to answer. */
  private waiting = 0;
  /** False while the count is the one that the trial chose. */
  private isCountChosen = false;
  private seed = 0;
  private slowReadings = 0;
  private isInView = false;
  private animation = 0;

  get engine(): EngineName {
    return this.lacks.value ? 'library' : 'kernel';
  }

  /** Finds out what the machine has, times a small school out of sight, and starts the largest that fits. */
  async open(host: HTMLElement, isPlaying: boolean): Promise<void> {
    try {
      this.connection = connect(() => this.setState('error'));
      if (!this.viewer.open(host)) this.lacks.value = 'webgl';
      if (!(await this.connection.work.canRunKernel())) this.lacks.value = 'simd';
      this.count.value = await this.findCount(TRIAL_COUNTS[this.engine]);
      await this.restart();
      if (this.state.value === 'idle') this.setState(isPlaying ? 'running' : 'paused');
    } catch {
      this.setState('error');
    }
  }

  /** Each start has new streams. */
  async restart(): Promise<void> {
    this.seed++;
    this.slowReadings = 0;
    try {
      const stepMs = await this.start(this.count.value ?? 0);
      this.pace.value = { stepMs, drawMs: this.viewer.timePaint(), stepsASecond: 0 };
      this.meter.reset();
    } catch {
      this.setState('error');
    }
  }

  chooseCount(count: number): void {
    this.count.value = count;
    this.isCountChosen = true;
    void this.restart();
  }

  chooseHunters(choice: HunterChoice): void {
    this.hunters.value = choice;
    void this.restart();
  }

  setState(state: BigPlayer['state']['value']): void {
    this.state.value = state;
    cancelAnimationFrame(this.animation);
    this.clock.reset();
    this.meter.reset();
    if (state === 'running' && this.isInView) this.animation = requestAnimationFrame(this.tick);
  }

  setInView(isInView: boolean): void {
    this.isInView = isInView;
    this.setState(this.state.value);
  }

  stepOnce(): void {
    this.setState('paused');
    this.advance(1).catch(() => this.setState('error'));
  }

  close(): void {
    cancelAnimationFrame(this.animation);
    this.connection?.close();
  }

  private readonly tick = (now: number): void => {
    this.animation = requestAnimationFrame(this.tick);
    if (this.waiting > 0) return;
    // Catching up is for a slow screen. When the steps themselves are slow, it would only make the picture jerk.
    const affordable = Math.max(1, Math.floor(16 / (this.viewer.snapshot?.stepMs ?? 16)));
    const steps = Math.min(this.clock.due(now), affordable);
    if (steps === 0) return;
    const pace = this.meter.read(now);
    this.advance(steps).catch(() => this.setState('error'));
    if (pace?.stepsASecond) this.judge(pace);
  };

  private judge(pace: Pace): void {
    // Drawing is timed only for a reading.
    this.pace.value = { ...pace, drawMs: this.viewer.timePaint() };
    this.slowReadings = pace.stepsASecond < SLOWEST_PACE ? this.slowReadings + 1 : 0;
    // With other rules the school may be slow because it is crowded, and that is for the reader to find.
    if (this.slowReadings < PATIENCE || this.isCountChosen || this.rules.value !== USUAL_RULES) return;
    const fewer = countsFor(this.engine).findLast((count) => count < (this.count.value ?? 0));
    if (fewer === undefined) return;
    this.count.value = fewer;
    void this.restart();
  }

  /** A small trial is mostly fixed costs, and so asks for too few. It is tried again for as long as its answer grows. */
  private async findCount(count: number): Promise<number> {
    await this.start(count);
    const stepMs = Math.min(await this.advance(3), await this.advance(3));
    const drawMs = Math.min(this.viewer.timePaint(), this.viewer.timePaint());
    const fits = countThatFits(this.engine, { count, stepMs, drawMs });
    return fits > count ? this.findCount(fits) : fits;
  }

  private start(count: number): Promise<number> {
    const { width, height } = this.viewer.camera.box;
    const hunters = huntersAmong(count, this.hunters.value);
    const plan = { engine: this.engine, count, hunters, shape: width / height, seed: this.seed };
    // The worker answers in order, so the steps are taken in the new sea.
    return Promise.all([this.connection?.work.start(plan), this.advance(FIRST_STEPS)]).then(([, stepMs]) => stepMs);
  }

  /** Takes steps, shows the last, and gives the milliseconds that each took. */
  private async advance(steps: number): Promise<number> {
    if (!this.connection) throw new Error('The big school has not been opened');
    const spare = this.spare && transfer(this.spare, [this.spare.buffer]);
    this.spare = undefined;
    this.waiting++;
    const snapshot = await this.connection.work.step(steps, this.rules.value, this.viewer.stir, spare);
    this.waiting--;
    this.spare = this.viewer.snapshot?.fish;
    this.viewer.show(snapshot);
    this.meter.count(steps, snapshot.stepMs);
    this.step.value = snapshot.step;
    return snapshot.stepMs;
  }
}
