import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { labText } from '#text/lab.ts';
import { type Settings, withDefaults } from '../settings/format.ts';
import type { Inspectable } from '../stage/playable.ts';
import { Camera } from './camera.ts';
import { firstMoment, LimitError, setFlock, setWorld, TooManyFish } from './model/edits.ts';
import type { Moment } from './model/moment.ts';
import { flockChange, isOfFlock, type Parameter, worldChange } from './model/parameters.ts';
import { frameOf } from './model/trace.ts';
import type { Look } from './picture/colours.ts';
import { Playback } from './playback.ts';
import type { Preset } from './presets.ts';
import type { Tool } from './tank/tools.ts';

export interface Notice {
  text: string;
  details?: string[];
  isRefusal?: boolean;
  offersBigSchool?: boolean;
  action?: { label: string; run(): void };
}

export type Panel = keyof typeof labText.panels;

/** The state of the lab page, and what its controls do to it. */
export class Lab {
  readonly playback: Playback;
  readonly camera: Camera;
  readonly inspected: Inspectable;
  readonly settings: ReadonlySignal<Settings>;
  /** The index of the flock that the controls are about. */
  readonly flock: ReadonlySignal<number>;
  readonly pickedFlock = signal(0);
  readonly preset = signal<Preset | undefined>(undefined);
  readonly notice = signal<Notice | undefined>(undefined);
  readonly panel = signal<Panel>('flocks');
  readonly tool = signal<Tool>('inspect');
  readonly look = signal<Look>({ colouring: 'flock', hasTrails: false });
  /** What is in the box for pasted settings. It outlives a look at another panel. */
  readonly pasted = signal('');
  /** Rises when other settings are opened, so that no half-typed number outlives them. */
  readonly opened = signal(0);
  /** The settings as the reader last changed them. Rewinding and opening others do not count. */
  readonly changed = signal<Settings | undefined>(undefined);

  constructor(preset?: Preset) {
    this.preset.value = preset;
    this.playback = new Playback(firstMoment(preset?.settings ?? withDefaults({})));
    const { frame, state, history, lure } = this.playback;
    const selectedFish = signal<number | undefined>(undefined);
    this.camera = new Camera(frame);
    this.settings = computed(() => frame.value.settings);
    this.flock = computed(() => Math.max(0, Math.min(this.pickedFlock.value, this.settings.value.flocks.length - 1)));
    this.inspected = {
      state,
      selectedFish,
      pointedAt: signal(undefined),
      frame: computed(() => {
        // A fish decides by the pointer of the step that it is about to take.
        const next = frame.value === history.last ? { lure: lure.value } : history.at(frame.value.step + 1);
        return frameOf({ ...frame.value, lure: next?.lure }, selectedFish.value);
      }),
      history: { at: (step) => frameOf(history.at(step) ?? frame.value, selectedFish.value, true) },
    };
  }

  /** Changes the running tank. What the lab has no room for is explained, and changes nothing. */
  edit(change: (moment: Moment) => Moment): void {
    this.withinLimits(() => {
      const before = this.settings.value;
      this.playback.edit(change(this.playback.frame.value));
      if (this.settings.value !== before) this.changed.value = this.settings.value;
    });
  }

  setNumber(key: Parameter, value: number, flock = this.flock.value): void {
    this.edit((moment) =>
      isOfFlock(key)
        ? setFlock(moment, flock, flockChange(key, value))
        : setWorld(moment, worldChange(moment.settings.world, key, value)),
    );
  }

  /** An edit that takes something away, and so can be undone. */
  takeAway(change: (moment: Moment) => Moment, text: string): void {
    const action = this.undo();
    this.edit(change);
    this.notice.value = { text, action };
  }

  /** Starts over with changed settings. */
  restartWith(settings: Settings): void {
    this.playback.begin(firstMoment(settings));
    this.changed.value = settings;
  }

  /** Starts a run of other settings, and says whether it could. A notice comes with an offer to undo it. */
  open(settings: Settings, notice?: Notice, preset?: Preset): boolean {
    return this.withinLimits(() => {
      const action = this.undo();
      this.playback.begin(firstMoment(settings));
      this.notice.value = notice && { action, ...notice };
      this.preset.value = preset;
      this.pickedFlock.value = 0;
      this.inspected.selectedFish.value = undefined;
      this.camera.reset();
      this.opened.value++;
    });
  }

  withinLimits(act: () => void): boolean {
    try {
      batch(act);
      return true;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.notice.value = { text: error.message, isRefusal: true, offersBigSchool: error instanceof TooManyFish };
      return false;
    }
  }

  private undo(): NonNullable<Notice['action']> {
    const [moment, samples, preset] = [this.playback.frame.value, this.playback.log.samples.value, this.preset.value];
    const run = (): void =>
      batch(() => {
        this.playback.begin(moment, samples);
        this.preset.value = preset;
        if (this.changed.value) this.changed.value = moment.settings;
        this.camera.reset();
        this.opened.value++;
      });
    return { label: labText.undo, run };
  }
}
