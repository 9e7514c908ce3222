import * as library from '../../library/index.ts';
import { FaultError } from '../fault.ts';
import { MAIN_FILE, type Program } from '../program.ts';
import type { Frame, PointerInput, SliderSettings } from '../protocol.ts';
import { describe } from './describe.ts';
import { Linker } from './linker.ts';
import { beginTurn } from './loop-guard.ts';
import { RecordingPen } from './recording-pen.ts';
import { Sliders } from './sliders.ts';
import { Words } from './tape.ts';
import { TraceRecorder } from './trace-recorder.ts';
import { traceInto } from './tracer.ts';

/** One run of a program, from its start. It is the tank that the program's `show` and `slider` talk to. */
export class Run implements library.Tank {
  readonly seed: number;
  readonly scenes: library.Scene[] = [];
  readonly sliders: Sliders;
  readonly linker: Linker;
  private readonly random: library.Random;
  readonly pen = new RecordingPen();
  private readonly recorder = new TraceRecorder();
  private pointerNow: library.Pointer | undefined;
  private steps = 0;

  constructor(program: Program, seed: number, settings: SliderSettings) {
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

  start(): void {
    this.linker.load(MAIN_FILE);
    this.sliders.endOfStart();
  }

  /** Input arrives between steps only, so a seed and a list of inputs decide the whole run. */
  moveSliders(settings: SliderSettings): void {
    this.enter();
    this.sliders.set(settings);
  }

  movePointer(pointer: PointerInput | undefined): void {
    this.pointerNow = pointer && { position: new library.Vector(pointer.x, pointer.y), pressed: pointer.pressed };
  }

  update(): void {
    this.enter();
    for (const scene of this.scenes) scene.update?.();
    this.steps++;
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
      if (drawing) frames.push({ step, ...this.size, wraps, drawing, ...this.recorder.finish(), words: words.list });
    }
  }

  get size(): { width: number; height: number } {
    const fits = (length: unknown): boolean => typeof length === 'number' && length >= 1 && length <= 100_000;
    const { width = 800, height = 500 } = this.scenes.find((scene) => fits(scene.width) && fits(scene.height)) ?? {};
    return { width, height };
  }

  /** A check may keep several runs going at once, so each takes the globals back before its turn. */
  private enter(): void {
    library.connectTank(this);
    Math.random = this.nextRandom;
    beginTurn();
  }

  private readonly nextRandom = (): number => this.random.next();
}
