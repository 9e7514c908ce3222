import { batch, type Signal, signal } from '@preact/signals';
import { withFish } from '../settings/build.ts';
import { STEPS_PER_SAMPLE } from '../settings/statistics-csv.ts';
import { StepHistory } from '../stage/history.ts';
import { PaceMeter } from '../stage/pace-meter.ts';
import type { Playable } from '../stage/playable.ts';
import type { PlayerState } from '../stage/player.ts';
import { STEPS_PER_SECOND, StepClock } from '../stage/step-clock.ts';
import { Connection } from './connection.ts';
import type { Progress, Sample } from './model/advance.ts';
import { firstMoment } from './model/edits.ts';
import type { Lure, Moment } from './model/moment.ts';
import { SampleLog } from './sample-log.ts';

/** A job that nobody wants and that has taken this many milliseconds is not waited for: its worker is ended. */
const LONGEST_WAIT = 400;
const READING_MS = 1500;

/** Whether the tank takes clearly fewer steps than the clock asks for at that pace. */
export function isSlow(stepsASecond: number, pace: number): boolean {
  return stepsASecond < 0.75 * STEPS_PER_SECOND * pace;
}

/** Plays the lab's tank. The page holds the moments and edits them at once; a worker only computes the next ones. */
export class Playback implements Playable {
  readonly state = signal<PlayerState>('paused');
  /** The moment on show. Its settings are the ones that every control shows. */
  readonly frame: Signal<Moment>;
  /** A multiple of 60 steps a second. */
  readonly pace = signal(1);
  readonly lure = signal<Lure | undefined>(undefined);
  readonly history = new StepHistory<Moment>(({ fish }) => fish.byteLength);
  readonly log = new SampleLog();
  /** Steps a second, while that is too few. */
  readonly slowRate = signal<number | undefined>(undefined);
  readonly hasProgram = true;

  private readonly connection = new Connection();
  private readonly clock = new StepClock();
  private readonly meter = new PaceMeter(READING_MS);
  private pending: { since: number; isWanted: boolean } | undefined;
  private isMeasured = false;
  private stepsAskedFor = 0;
  private isInView = false;
  private animation = 0;

  constructor(first: Moment) {
    this.frame = signal(first);
    this.history.add(first);
  }

  /** Begins another run. `samples` are what was measured on the way to its first moment. */
  begin(first: Moment, samples: Sample[] = []): void {
    batch(() => {
      this.history.keepOnly();
      this.log.samples.value = samples;
      this.stepsAskedFor = 0;
      this.replace(first, true);
    });
  }

  /** Puts an edited moment in place of the one on show. If that was rewound to, the run goes on from there. */
  edit(edited: Moment): void {
    // Steps that are on their way can still be used if only numbers changed. The tank then moves during a drag.
    const { fish, food } = this.frame.value;
    const isOnlyNumbers =
      edited.fish === fish && edited.food === food && !this.isRewound && this.state.value === 'running';
    batch(() => this.replace(edited, !isOnlyNumbers || this.isStuck));
  }

  restart(): void {
    this.begin(firstMoment(this.frame.value.settings));
  }

  play(): void {
    this.stepsAskedFor = 0;
    this.setState('running');
  }

  pause(): void {
    if (this.state.value !== 'running') return;
    this.setState('paused');
    this.show(this.frame.value);
  }

  rewindTo(step: number): void {
    this.stepsAskedFor = 0;
    this.setState('paused');
    this.show(this.history.at(step) ?? this.frame.value);
  }

  stepBy(steps: 1 | -1): void {
    if (steps < 0 || this.isRewound) {
      this.rewindTo(this.frame.value.step + steps);
    } else {
      this.pause();
      this.stepsAskedFor++;
      this.catchUp();
    }
  }

  setPace(pace: number): void {
    this.pace.value = pace;
    this.setState(this.state.value);
  }

  setInView(isInView: boolean): void {
    this.isInView = isInView;
    this.setState(this.state.value);
    this.catchUp();
  }

  private get isRewound(): boolean {
    return this.frame.value !== this.history.last;
  }

  private get isStuck(): boolean {
    return this.pending !== undefined && performance.now() - this.pending.since > LONGEST_WAIT;
  }

  private replace(moment: Moment, dropsPending: boolean): void {
    this.history.dropFrom(moment.step);
    this.history.add(moment);
    this.log.dropFrom(moment.step + Number(!dropsPending));
    if (dropsPending) this.show(moment);
    else this.frame.value = moment;
  }

  /** Shows a moment that the job under way, if any, does not follow from. */
  private show(moment: Moment): void {
    if (this.isStuck) {
      this.connection.close();
      this.pending = undefined;
    } else if (this.pending) this.pending.isWanted = false;
    this.frame.value = moment;
    this.isMeasured = false;
    this.catchUp();
  }

  private setState(state: PlayerState): void {
    this.state.value = state;
    cancelAnimationFrame(this.animation);
    this.clock.reset();
    this.meter.reset();
    this.slowRate.value = undefined;
    if (state === 'running' && this.isInView) this.animation = requestAnimationFrame(this.tick);
  }

  private readonly tick = (now: number): void => {
    this.animation = requestAnimationFrame(this.tick);
    const reading = this.meter.read(now);
    if (reading) this.slowRate.value = isSlow(reading.stepsASecond, this.pace.value) ? reading.stepsASecond : undefined;
    if (this.pending && !this.pending.isWanted && this.isStuck) this.show(this.frame.value);
    if (this.pending) return;
    const steps = this.clock.due(now * this.pace.value);
    if (steps <= 0) return;
    if (!this.isRewound) return void this.ask(steps);
    this.meter.count(steps);
    this.frame.value = this.history.at(this.frame.value.step + steps) ?? this.frame.value;
  };

  /** While paused: takes the steps that were asked for by hand, and then measures the moment on show. */
  private catchUp(): void {
    if (this.pending || this.state.value === 'running') return;
    if (this.stepsAskedFor > 0) void this.ask(1);
    else if (!this.isMeasured && this.state.value === 'paused') void this.ask(0);
  }

  private async ask(steps: number): Promise<void> {
    const job = { since: performance.now(), isWanted: true };
    const from = this.frame.value;
    const measuresStart = steps === 0 || (!this.isMeasured && from.step % STEPS_PER_SAMPLE === 0);
    // A list of starting places may be large, and is no use to a step.
    const light = { ...from, settings: withFish(from.settings, []), lure: this.lure.value };
    this.pending = job;
    const progress = await this.connection
      .ask((jobs) => jobs.advance(light, steps, measuresStart))
      .catch(() => undefined);
    if (this.pending !== job) return;
    this.pending = undefined;
    if (!progress) {
      this.stepsAskedFor = 0;
      return this.setState('error');
    }
    if (job.isWanted) batch(() => this.receive(progress));
    this.catchUp();
  }

  private receive({ moments, samples }: Progress): void {
    const { settings } = this.frame.value;
    for (const sample of samples) this.log.add(sample);
    for (const moment of moments) this.history.add({ ...moment, settings });
    if (moments.length > 0) this.frame.value = this.history.last ?? this.frame.value;
    if (this.state.value === 'error') this.state.value = 'paused';
    this.meter.count(moments.length);
    this.stepsAskedFor = Math.max(0, this.stepsAskedFor - moments.length);
    this.isMeasured = samples.at(-1)?.step === this.frame.value.step;
  }
}
