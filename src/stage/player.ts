import { batch, signal } from '@preact/signals';
import type { Album } from '../runner/album.ts';
import { type Fault, FaultError } from '../runner/fault.ts';
import type { Program } from '../runner/program.ts';
import type { Frame, InputEvent, Inquiry, PointerInput, Request, SliderState } from '../runner/protocol.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import { EMPTY_LOG, withLines } from './console-log.ts';
import { History } from './history.ts';
import { InputLog } from './input-log.ts';
import { stack } from './layers.ts';
import { Pace } from './pace.ts';
import { EMPTY_SERIES, lastStepOf, withValue } from './series.ts';
import type { SliderStore } from './slider-store.ts';
import { STEPS_PER_SECOND } from './step-clock.ts';

export type PlayerState = 'idle' | 'running' | 'paused' | 'error';

interface PlayerOptions {
  seed?: number;
  drawsOnlyFish?: boolean;
  /** Keep no frames for rewinding. For when many tanks play at once. */
  forgets?: boolean;
  /** The student's pictures, as they are when a run starts. */
  album?(): Album;
}

/** Every run starts the same way, so that two runs can be compared. */
export const SEED = 1;
/** After these the picture is still worth studying, so the tank counts as paused and the fish is selected. */
const BAD_NUMBER_FAULTS = ['not-finite', 'divided-by-zero'];
/** The sandbox starts on the second while the answer to the first is on its way. */
const MOST_PENDING = 2;
const MOST_ADVICE = 20;
const MOST_EVENTS = 50;

/** Plays one program in one tank: asks its sandbox for steps, and keeps what comes back. */
export class Player {
  readonly state = signal<PlayerState>('idle');
  /** The frame on show. While rewound, it is not the latest. */
  readonly frame = signal<Frame | undefined>(undefined);
  readonly sliders = signal<SliderState[]>([]);
  readonly log = signal(EMPTY_LOG);
  readonly fault = signal<Fault | undefined>(undefined);
  readonly advice = signal<Fault[]>([]);
  readonly order = signal(EMPTY_SERIES);
  readonly previousOrder = signal(EMPTY_SERIES);
  readonly selectedFish = signal<number | undefined>(undefined);
  /** The method whose arrow the reader is pointing at. */
  readonly pointedAt = signal<{ owner: string; method: string } | undefined>(undefined);
  /** While this says so, the tank swims slowly, and leaves the computer to other work. */
  shouldSpare = (): boolean => false;
  readonly history = new History();
  readonly pace = new Pace();
  readonly sliderStore: SliderStore;

  private readonly sandbox = new Sandbox();
  private inputs = new InputLog();
  private program: Program | undefined;
  private pointer: PointerInput | undefined;
  private unsentPress: PointerInput | undefined;
  private unsentEvents: InputEvent[] = [];
  private album: Album = {};
  /** The requests that the sandbox has not yet answered. */
  private pending: Request[] = [];
  private stepsAskedFor = 0;
  private isInView = false;
  private animation = 0;

  private readonly options: PlayerOptions;

  constructor(sliderStore: SliderStore, sliders: SliderState[] = [], options: PlayerOptions = {}) {
    this.options = options;
    this.sliderStore = sliderStore;
    this.sliders.value = sliders;
  }

  get hasProgram(): boolean {
    return this.program !== undefined;
  }

  /** What it takes to run the program again, as far as it has come. */
  get course(): Inquiry['tank'] {
    return { seed: this.options.seed ?? SEED, album: this.album, steps: this.inputs.steps, fault: this.fault.value };
  }

  /** Starts a program from its first step, playing or paused. */
  run(program: Program, isPlaying = true): void {
    this.program = program;
    this.pending = [];
    this.stepsAskedFor = 0;
    this.unsentEvents = [];
    this.album = this.options.album?.() ?? {};
    this.inputs = new InputLog();
    this.history.keepOnly();
    batch(() => {
      // A run cut short at once, as when a slider restarts it many times in a drag, is nothing to compare with.
      if (lastStepOf(this.order.value) >= STEPS_PER_SECOND) this.previousOrder.value = this.order.value;
      this.order.value = EMPTY_SERIES;
      this.log.value = EMPTY_LOG;
      this.advice.value = [];
      this.fault.value = undefined;
      this.setState(isPlaying ? 'running' : 'paused');
    });
    void this.ask({
      kind: 'start',
      program,
      seed: this.options.seed ?? SEED,
      album: this.album,
      sliders: this.sliderStore.read(),
      drawsOnlyFish: this.options.drawsOnlyFish,
    });
  }

  /** Says that a program is likely to be run soon. */
  expect(isP5: boolean): void {
    this.sandbox.prepareWorker(isP5);
  }

  /** For a fault found before the program could run. */
  refuse(fault: Fault): void {
    this.program = undefined;
    this.inputs = new InputLog();
    this.advice.value = [];
    this.stopFor(fault);
  }

  restart(): void {
    if (this.program) this.run(this.program, this.state.value !== 'paused' || this.fault.value !== undefined);
  }

  play(): void {
    if (this.fault.value) this.restart();
    else if (this.program) this.setState('running');
  }

  pause(): void {
    if (this.state.value === 'running') this.setState('paused');
  }

  /** Pauses, and shows an earlier step. */
  rewindTo(step: number): void {
    this.pause();
    this.frame.value = this.history.at(step) ?? this.frame.value;
  }

  stepBy(steps: 1 | -1): void {
    if (steps < 0 || this.isRewound) {
      this.rewindTo((this.frame.value?.step ?? 0) + steps);
    } else {
      this.pause();
      this.stepsAskedFor++;
      this.takeStepsAskedFor();
    }
  }

  /** `isFinal` is false in the middle of a drag. */
  moveSlider({ label, start, isLive }: SliderState, value: number, isFinal: boolean): void {
    this.sliderStore.write(label, value === start ? null : { value, start });
    if (!isFinal || this.fault.value || !this.program) return;
    if (!isLive) this.restart();
    else if (this.state.value === 'paused') {
      // One step, so that the picture and the inspector show the value that the slider does.
      this.frame.value = this.history.last;
      this.stepBy(1);
    }
  }

  movePointer(pointer: PointerInput | undefined): void {
    this.pointer = pointer;
    // A click can be over between two steps. It still counts.
    if (pointer?.pressed && this.state.value === 'running') this.unsentPress = pointer;
  }

  /** The program hears of it before its next step. In a paused tank, that is when it is next stepped. */
  send(event: InputEvent): void {
    if (this.unsentEvents.length < MOST_EVENTS || event.type === 'keyup') this.unsentEvents.push(event);
  }

  setInView(isInView: boolean): void {
    this.isInView = isInView;
    // A page has many tanks, and only one that was paused on purpose is worth the memory.
    if (!isInView && this.state.value === 'running' && !this.isRewound) this.history.keepOnly(this.history.last);
    this.setState(this.state.value);
  }

  close(): void {
    cancelAnimationFrame(this.animation);
    this.sandbox.close();
  }

  private get isRewound(): boolean {
    return this.frame.value !== this.history.last;
  }

  private setState(state: PlayerState): void {
    this.state.value = state;
    cancelAnimationFrame(this.animation);
    this.pace.reset();
    if (state === 'running' && this.isInView) this.animation = requestAnimationFrame(this.tick);
  }

  private readonly tick = (now: number): void => {
    this.animation = requestAnimationFrame(this.tick);
    const isSparing = this.shouldSpare();
    if (isSparing && (this.pending.length > 0 || this.pace.isEarly(now))) return;
    this.pace.tick(now, isSparing, this.frame.peek()?.p5?.stepsPerSecond);
    this.takeStepsOwed();
  };

  private takeStepsOwed(): void {
    const mayQueue = this.pending[0]?.kind === 'step' && !this.isRewound;
    if (this.pending.length >= (mayQueue ? MOST_PENDING : 1)) return;
    const steps = this.pace.take();
    if (steps === 0) return;
    if (this.isRewound) this.frame.value = this.history.at((this.frame.value?.step ?? 0) + steps);
    else this.askForSteps(steps);
  }

  private takeStepsAskedFor(): void {
    if (this.pending.length > 0 || this.stepsAskedFor === 0 || this.fault.value) return;
    this.stepsAskedFor--;
    this.askForSteps(1, true);
  }

  private askForSteps(count: number, isByHand = false): void {
    const pointer = this.unsentPress ?? this.pointer;
    this.unsentPress = undefined;
    const events = this.unsentEvents.length > 0 ? this.unsentEvents.splice(0) : undefined;
    const { withinMs } = this.pace;
    void this.ask({ kind: 'step', count, withinMs, sliders: this.sliderStore.read(), pointer, events }, isByHand);
  }

  private async ask(request: Extract<Request, { kind: 'start' | 'step' }>, isByHand = false): Promise<void> {
    this.pending.push(request);
    const answer = await this.sandbox.ask(request).catch((error: unknown) => {
      if (!(error instanceof FaultError)) throw error;
      this.stopFor(error.fault);
    });
    if (!this.pending.includes(request)) return;
    this.pending = this.pending.filter((other) => other !== request);
    if (answer?.kind !== 'frames') return;
    // A step that fails while it draws has no frame.
    this.inputs.add({ ...request, count: answer.frames.length + (answer.fault ? 1 : 0) });
    if (request.kind === 'step' && this.state.value === 'running')
      this.pace.giveBack(request.count - answer.frames.length);
    batch(() => {
      // Steps that were on their way when Pause was pressed are kept, but the picture holds still.
      const isShown = request.kind === 'start' || isByHand || this.state.value === 'running' || answer.fault;
      for (const frame of answer.frames) {
        stack(frame, this.history.last, this.album, !this.options.drawsOnlyFish);
        this.history.add(frame);
        if (frame.order !== undefined) this.order.value = withValue(this.order.value, frame.step, frame.order);
      }
      if (this.options.forgets) this.history.keepOnly(this.history.last);
      if (isShown) this.frame.value = this.history.last;
      this.log.value = withLines(this.log.value, answer.logs, answer.droppedLogs);
      if (answer.advice.length > 0) this.advice.value = [...this.advice.value, ...answer.advice].slice(0, MOST_ADVICE);
      if (JSON.stringify(answer.sliders) !== JSON.stringify(this.sliders.value)) this.sliders.value = answer.sliders;
      if (answer.fault) this.stopFor(answer.fault);
      // Before the batch ends and the picture is painted, so that the sandbox works meanwhile.
      else if (!this.shouldSpare()) this.takeStepsOwed();
    });
    this.takeStepsAskedFor();
  }

  private stopFor(fault: Fault): void {
    const isBadNumber = BAD_NUMBER_FAULTS.includes(fault.code);
    this.sandbox.stop();
    this.pending = [];
    batch(() => {
      this.fault.value = fault;
      if (isBadNumber) this.selectedFish.value = Number(fault.values.id);
      this.setState(isBadNumber ? 'paused' : 'error');
    });
  }
}
