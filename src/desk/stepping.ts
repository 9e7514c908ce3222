import { signal } from '@preact/signals';
import { markedPlace } from '../feedback/found.ts';
import type { WalkRequest } from '../runner/protocol.ts';
import type { Desk } from './desk.ts';
import { walkFor } from './results/inquiry.ts';

/** Opens and closes a desk's stepper. The stepper itself is fetched only when it is opened. */
export class Stepping {
  /** What it is open on. */
  readonly request = signal<WalkRequest | undefined>(undefined);
  private readonly desk: Desk;
  private wasPlaying = false;

  constructor(desk: Desk) {
    this.desk = desk;
  }

  get canOpen(): boolean {
    return (
      !this.desk.data.onlySliders &&
      (this.desk.hasChangedSinceRun.value || this.desk.lastRun.value?.program !== undefined)
    );
  }

  /** Opens the stepper on what is in view: a chosen fish, a fault or a failed check, and otherwise the program's start. */
  async open(isFromResult = false): Promise<void> {
    const { checker, player } = this.desk;
    const hasChanged = this.desk.hasChangedSinceRun.value;
    if (hasChanged) {
      if (checker?.shown?.passed === false) await this.desk.check();
      else this.desk.run();
    }
    const { sources, program } = this.desk.lastRun.value ?? {};
    if (!sources || !program) return;
    this.wasPlaying = player.state.value === 'running';
    player.pause();
    const [id, step] = [player.selectedFish.value, player.frame.value?.step];
    // A bad number stops the tank and chooses the fish that has it.
    const isAboutFish = player.fault.value
      ? player.state.value === 'paused'
      : !isFromResult && !(this.desk.failedCase && this.desk.showsCase.value);
    const fish = isAboutFish && !hasChanged && id !== undefined && step !== undefined ? { id, step } : undefined;
    const marked = markedPlace({ ...this.desk.findings.found.value, advice: [] });
    const observed = {
      files: sources,
      sliders: player.sliderStore.read(),
      tank: player.course,
      failure: checker?.failureOf(sources),
    };
    this.request.value = { ...walkFor(this.desk.data, observed, fish), marked };
  }

  close(): void {
    this.request.value = undefined;
    if (this.wasPlaying && !this.desk.player.fault.value) this.desk.player.play();
  }
}
