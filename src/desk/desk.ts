import { batch, computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { markedPlace } from '../feedback/found.ts';
import { applyEdits, type Problem } from '../feedback/problem.ts';
import { findSlips } from '../feedback/slips.ts';
import { firstFailure } from '../feedback/verdict.ts';
import type { Album } from '../runner/album.ts';
import { type Compiled, compile } from '../runner/compile/compile.ts';
import type { Fault, Place } from '../runner/fault.ts';
import { sketchPastedIn } from '../runner/p5/recognise.ts';
import { isP5Sketch, type Program, type SourceFiles } from '../runner/program.ts';
import type { Inquiry, Picture } from '../runner/protocol.ts';
import { prefersStillness } from '../stage/hooks.ts';
import { Player } from '../stage/player.ts';
import { fingerprint } from '../work/fingerprint.ts';
import { type Project, savedAlbum } from '../work/project.ts';
import { savedSliders } from '../work/saved-sliders.ts';
import type { SharedWork } from '../work/shared-work.ts';
import { openFileSlot, provenSlot } from '../work/slots.ts';
import { work } from '../work/work.ts';
import { Change } from './example/change.ts';
import type { CodeExerciseData, DeskData, ExampleData } from './exercise-data.ts';
import { type ExerciseFile, ExerciseFiles } from './files/exercise-files.ts';
import { isStampOf, stampOf } from './files/starters.ts';
import { ProjectFiles } from './project/project-files.ts';
import { Checker } from './results/checker.ts';
import { Findings } from './results/findings.ts';
import { inquiryFor } from './results/inquiry.ts';
import { Stepping } from './stepping.ts';

export type View = 'tank' | 'goal' | 'diagram' | 'example' | 'hints' | 'solution' | 'pictures' | 'versions';

/** Code that has taken this many steps without a fault may start by itself on the next visit. */
const STEPS_TO_PROVE = 20;
const TYPING_PAUSE_MS = 600;

/** The state of one editor and its tank, with the checks if it is an exercise, and how they affect each other. */
export class Desk {
  readonly data: DeskData;
  readonly exercise: CodeExerciseData | undefined;
  readonly files: ExerciseFiles | ProjectFiles;
  readonly player: Player;
  readonly checker: Checker | undefined;
  /** For a worked example: whether its one change has been made. */
  readonly change: Change | undefined;
  readonly view = signal<View>('tank');
  /** The failed case stands beside the tank, with its numbers under them. */
  readonly showsCase = signal(true);
  /** A line that the editor should show. */
  readonly wantedPlace = signal<(Place & { takeFocus: boolean }) | undefined>(undefined);
  /** The code that was last run. Faults are explained against it, not against what has been typed since. */
  readonly lastRun = signal<{ sources: SourceFiles; program: Program | undefined } | undefined>(undefined);
  readonly stepping = new Stepping(this);
  /** Counts the presses of Run. */
  readonly runs = signal(0);
  readonly findings: Findings;
  readonly hasChangedSinceRun: ReadonlySignal<boolean>;
  /** The files that a p5 sketch has just taken the place of. */
  readonly replaced = signal<SourceFiles | undefined>(undefined);
  private readonly stopExpecting: () => void;
  private readonly sourcesAtFirst: SourceFiles;
  private readonly adviceFromChecks = signal<Fault[]>([]);

  constructor(data: DeskData | CodeExerciseData | ExampleData) {
    this.data = data;
    this.exercise = 'checks' in data ? data : undefined;
    this.files = data.courseVersions ? new ProjectFiles(data) : new ExerciseFiles(data.owner, data.files);
    this.sourcesAtFirst = this.files.sources.peek();
    this.player = new Player(savedSliders(data.owner, work), data.onlySliders, { album: () => this.album });
    const subject = (): object => (data.onlySliders ? this.player.sliderStore.read() : this.files.sources.value);
    this.checker = this.exercise && new Checker(this.exercise, subject, data.files);
    this.change = 'change' in data ? new Change(data, subject) : undefined;
    if ('change' in data)
      this.wantedPlace.value = { file: data.files[0]?.name ?? '', line: data.change.line, takeFocus: false };
    this.hasChangedSinceRun = computed(
      () => fingerprint(this.lastRun.value?.sources ?? {}) !== fingerprint(this.files.sources.value),
    );
    this.findings = new Findings(
      () => this.inquiry(),
      () => this.checker?.isBusy.value ?? false,
    );
    this.player.shouldSpare = () => this.findings.isLooking.peek() || Boolean(this.checker?.isBusy.peek());
    this.watchForProof();
    this.stopExpecting = effect(() => {
      // After an edit comes Run.
      if (!this.lastRun.value || !this.hasChangedSinceRun.value) return undefined;
      const sources = this.files.sources.value;
      this.player.expect(!this.exercise && isP5Sketch(sources));
      // The compiler keeps what it has made.
      const timer = setTimeout(() => compile(sources), TYPING_PAUSE_MS);
      return () => clearTimeout(timer);
    });
    effect(() => {
      if (!this.isCourseCode || this.checker?.shown?.passed === false) this.findings.fetchExplanations();
    });
    effect(() => {
      const found = this.findings.found.value;
      const place = markedPlace({ ...found, advice: [] });
      // What is found while the student types must not pull the editor away from them.
      if (place && !this.hasChangedSinceRun.peek()) queueMicrotask(() => this.show(place, false));
    });
  }

  close(): void {
    this.stopExpecting();
    this.player.close();
    this.findings.close();
  }

  get project(): Project | undefined {
    return this.files instanceof ProjectFiles ? this.files.project : undefined;
  }

  get album(): Album {
    return this.data.album ?? (this.project ? savedAlbum(work) : {});
  }

  get isCourseCode(): boolean {
    return this.files.list.value.every(({ text, starter }) => text === starter);
  }

  get openFile(): ExerciseFile {
    const [name, list] = [work.get(openFileSlot(this.data.owner)), this.files.list.value];
    return list.find((file) => file.name === name) ?? (list[0] as ExerciseFile);
  }

  open(name: string): void {
    if (name !== this.openFile.name) work.set(openFileSlot(this.data.owner), name);
  }

  show(place: Place, takeFocus: boolean): void {
    batch(() => {
      this.open(place.file);
      this.wantedPlace.value = { ...place, takeFocus };
    });
  }

  /** Starts the tank unasked, but only with the course's own code or code that has run well before. */
  startIfSafe(): void {
    const isProven = isStampOf(work.get(provenSlot(this.data.owner)), this.files.sources.value, this.data.files);
    if (!this.lastRun.value && !this.data.isFromLink && (this.isCourseCode || isProven))
      this.start(!prefersStillness());
  }

  /** The sources are already in the journal by now, since every edit goes there at once. */
  run(): void {
    if (work.get(provenSlot(this.data.owner))) work.set(provenSlot(this.data.owner), null);
    batch(() => {
      this.view.value = 'tank';
      this.showsCase.value = false;
      this.runs.value++;
      this.takeInSketch();
      this.project?.keep('run');
      if (this.checker?.isOutOfDate.value) this.checker.isOpen.value = false;
      this.start(true);
    });
    const program = this.lastRun.value?.program;
    if (program && !this.isCourseCode) this.change?.look(program, this.player.sliderStore.read());
  }

  async check(): Promise<void> {
    const { checker, player } = this;
    if (!checker) return;
    this.findings.prepare();
    const advice = batch(() => {
      if (this.hasChangedSinceRun.value) this.run();
      const program = this.lastRun.value?.program;
      if (program) return checker.check({ program, sliders: player.sliderStore.read() });
      checker.reject({ fault: player.fault.value });
      return [];
    });
    this.adviceFromChecks.value = await advice;
    if (!this.failedCase) return;
    this.view.value = 'tank';
    this.showsCase.value = true;
  }

  /** The picture of the failure that is on show, if it has one. */
  get failedCase(): Picture | undefined {
    return firstFailure(this.checker?.shown?.results ?? [])?.picture;
  }

  get shared(): SharedWork {
    const exercise = this.project ? undefined : (this.exercise?.copyOf ?? this.exercise?.id);
    return { exercise, files: this.files.sources.value, sliders: this.player.sliderStore.read(), album: this.album };
  }

  canRepair({ repair }: Problem): boolean {
    return this.files.list.value.some(
      ({ name, text, isLocked }) => name === repair?.file && text === repair.source && !isLocked,
    );
  }

  repair({ repair, place }: Problem): void {
    if (!repair) return;
    this.files.edit(repair.file, applyEdits(repair.source, repair.edits));
    if (place) this.show(place, true);
    this.run();
  }

  /** A p5 sketch that has been pasted into My aquarium takes its place. A lesson's desk needs the course's way. */
  private takeInSketch(): void {
    const { project } = this;
    const sketch = project && !this.exercise && sketchPastedIn(project.sources.value, this.openFile.name);
    if (!sketch) return;
    // The paste has replaced a file, so the aquarium is whole only as it was before.
    const before = this.lastRun.value?.sources ?? this.sourcesAtFirst;
    project.keep('switch', undefined, before);
    project.switchTo(sketch);
    this.replaced.value = before;
  }

  private start(isPlaying: boolean): void {
    const sources = this.files.sources.value;
    const isMisplaced = this.exercise && isP5Sketch(sources);
    const { program, fault }: Compiled = isMisplaced
      ? { fault: { code: 'p5-in-a-lesson', values: {} } }
      : compile(sources, findSlips);
    batch(() => {
      this.lastRun.value = { sources, program };
      this.adviceFromChecks.value = [];
      if (program) this.player.run(program, isPlaying);
      else this.player.refuse(fault);
    });
  }

  private inquiry(): Inquiry | undefined {
    const { data, player, checker } = this;
    const files = this.lastRun.value?.sources ?? this.files.sources.value;
    const advice = [...player.advice.value, ...this.adviceFromChecks.value];
    // To investigate is to run, and code from a link never runs unasked.
    const failure = data.isFromLink && !this.lastRun.value ? undefined : checker?.failureOf(files);
    const sliders = untracked(() => player.sliderStore.read());
    return inquiryFor(data, { files, sliders, tank: player.course, advice, failure });
  }

  private watchForProof(): void {
    const slot = provenSlot(this.data.owner);
    const verdict = computed(() => {
      if (this.findings.found.value.problem) return null;
      const step = this.player.frame.value && this.player.history.last?.step;
      return (step ?? 0) >= STEPS_TO_PROVE ? this.lastRun.value?.sources : undefined;
    });
    verdict.subscribe((sources) => {
      const proof = sources && stampOf(sources, this.data.files);
      if (proof !== undefined && proof !== (work.get(slot) ?? null)) work.set(slot, proof);
    });
  }
}
