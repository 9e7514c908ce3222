import * as library from '../../library/index.ts';
import { type Album, nameIn } from '../album.ts';
import { FaultError } from '../fault.ts';
import { isKeyName, KEY_NAMES, Keyboard } from '../keyboard.ts';
import { isP5Sketch, MAIN_FILE, type Program } from '../program.ts';
import type { Beginning, Frame, InputEvent, PointerInput, SliderSettings, Steps } from '../protocol.ts';
import { describe } from './describe.ts';
import { placeOf } from './evaluate.ts';
import { Linker } from './linker.ts';
import { beginTurn } from './loop-guard.ts';
import { advise } from './output.ts';
import { RecordingPen } from './recording-pen.ts';
import { Sliders } from './sliders.ts';
import { Words } from './tape.ts';
import { TraceRecorder } from './trace-recorder.ts';
import { hurry, isInsideFish, traceInto } from './tracer.ts';

const CLOSELY_GUARDED_STEPS = 30;

/** A run as the page drives it, of a course program or of a p5 sketch. */
export interface AnyRun {
  readonly sliders: Sliders;
  start(): void;
  /** Input arrives between steps only, so a seed and a list of inputs decide the whole run. */
  give(input: Omit<Steps, 'count'>): void;
  /** Takes one step and adds its frame. */
  record(frames: Frame[]): void;
  /** Leaves out all but the fish, for a tank that several programs share. */
  drawOnlyFish(): void;
}

export type RunKind = new (program: Program, beginning: Beginning, settings: SliderSettings) => AnyRun;

/** One run of a program, from its start. It is the tank that the program's `show` and `slider` talk to. */
export class Run implements library.Tank, AnyRun {
  readonly seed: number;
  mayHurry = false;
  readonly scenes: library.Scene[] = [];
  readonly sliders: Sliders;
  readonly linker: Linker;
  private readonly random: library.Random;
  private readonly pen = new RecordingPen();
  private readonly recorder = new TraceRecorder();
  private pointerNow: library.Pointer | undefined;
  private clickNow: library.Vector | undefined;
  private readonly keyboard = new Keyboard();
  private hearsKeys = false;
  private keeps = 0;
  private readonly picturesAskedFor = new Set<string>();
  private steps = 0;

  constructor(program: Program, { seed, album }: Beginning, settings: SliderSettings) {
    if (isP5Sketch(program)) throw new FaultError('p5-in-a-lesson');
    if (album) this.pen.onImage = (name) => this.lookFor(name, album);
    this.seed = seed;
    this.sliders = new Sliders(settings);
    this.linker = new Linker(program, { schooling: library });
    // Not the seed itself, or `Math.random` would repeat the numbers that placed the fish.
    this.random = new library.Random(~seed);
    this.enter();
  }

  show(scene: library.Scene): void {
    if (typeof scene?.update !== 'function' && typeof scene?.draw !== 'function') {
      throw new FaultError('cannot-show', { got: describe(scene) });
    }
    this.scenes.push(scene);
  }

  slider(...declaration: Parameters<library.Tank['slider']>): number {
    return this.sliders.read(...declaration);
  }

  pointer(): library.Pointer | undefined {
    return this.pointerNow;
  }

  click(): library.Vector | undefined {
    return this.clickNow;
  }

  isKeyDown(key: string): boolean {
    if (!isKeyName(key)) throw new FaultError('no-such-key', { got: describe(key, 0), known: KEY_NAMES.join(', ') });
    this.hearsKeys = true;
    return this.keyboard.isDown(key);
  }

  trails(share: number): void {
    if (typeof share !== 'number' || !(share >= 0 && share <= 1))
      throw new FaultError('bad-trails', { got: describe(share, 0) });
    this.keeps = share;
  }

  drawOnlyFish(): void {
    this.pen.drawOnlyWhile(isInsideFish);
  }

  start(): void {
    this.linker.load(MAIN_FILE);
    this.sliders.endOfStart();
  }

  give({ sliders, pointer, events = [] }: Omit<Steps, 'count'>): void {
    this.moveSliders(sliders);
    this.movePointer(pointer);
    this.hear(events);
  }

  hear(events: InputEvent[]): void {
    for (const event of events) this.keyboard.hear(event);
  }

  moveSliders(settings: SliderSettings): void {
    this.enter();
    this.sliders.set(settings);
  }

  movePointer(pointer: PointerInput | undefined): void {
    if (pointer?.pressed && !this.pointerNow?.pressed) this.clickNow = new library.Vector(pointer.x, pointer.y);
    this.pointerNow = pointer && { position: new library.Vector(pointer.x, pointer.y), pressed: pointer.pressed };
  }

  update(): void {
    this.enter();
    for (const scene of this.scenes) scene.update?.();
    this.clickNow = undefined;
    this.keyboard.endStep();
    this.steps++;
  }

  /** A step that nobody looks at. Most slips show in the first few, so only those are closely guarded. */
  pass(): void {
    if (this.mayHurry && this.steps >= CLOSELY_GUARDED_STEPS) hurry(() => this.update());
    else this.update();
  }

  draw(words: Words): Float32Array {
    this.enter();
    const pen = this.pen.begin(this.size, words);
    for (const scene of this.scenes) scene.draw?.(pen);
    return this.pen.finish();
  }

  /**
   * Takes one step and adds its frame. Drawing comes first, so the trace is what each fish made of the picture
   * on screen. The frame is added even if the update fails: it shows the fish at the moment of the fault.
   */
  record(frames: Frame[]): void {
    const [step, words] = [this.steps, new Words()];
    let drawing: Float32Array | undefined;
    this.recorder.begin(words);
    traceInto(this.recorder);
    try {
      drawing = this.draw(words);
      this.recorder.isUpdating = true;
      this.update();
    } finally {
      traceInto(undefined);
      const wraps = this.scenes.some((scene) => scene instanceof library.Aquarium && scene.edges === 'wrap');
      const extras = { ...(this.keeps > 0 && { keeps: this.keeps }), ...(this.hearsKeys && { hearsKeys: true }) };
      if (drawing)
        frames.push({ step, ...this.size, wraps, drawing, ...extras, ...this.recorder.finish(), words: words.list });
    }
  }

  get size(): { width: number; height: number } {
    const fits = (length: unknown): boolean => typeof length === 'number' && length >= 1 && length <= 100_000;
    const { width = 800, height = 500 } = this.scenes.find((scene) => fits(scene.width) && fits(scene.height)) ?? {};
    return { width, height };
  }

  private lookFor(name: string, album: Album): void {
    if (this.picturesAskedFor.has(name)) return;
    this.picturesAskedFor.add(name);
    if (!nameIn(album, name))
      advise({ code: 'no-such-picture', values: { name: name.slice(0, 80) }, place: placeOf(new Error()) });
  }

  /** A check may keep several runs going at once, so each takes the globals back before its turn. */
  private enter(): void {
    library.connectTank(this);
    Math.random = this.nextRandom;
    beginTurn();
  }

  private readonly nextRandom = (): number => this.random.next();
}
