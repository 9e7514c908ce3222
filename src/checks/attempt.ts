import { Aquarium, type Scene } from '../library/index.ts';
import { FaultError } from '../runner/fault.ts';
import { forEachCall } from '../runner/pen-calls.ts';
import type { AttributeOutline, ClassOutline, MethodOutline, Program } from '../runner/program.ts';
import type { CheckRequest, Frame, Point, SliderSettings, SliderState } from '../runner/protocol.ts';
import { type FishTrace, tracesIn } from '../runner/trace.ts';
import { Run } from '../runner/worker/run.ts';
import { Words } from '../runner/worker/tape.ts';
import { type Shape, shapesIn } from './drawing.ts';
import { Film } from './film.ts';

/** The student's whole program, started and ready to be stepped by a check. */
export class Trial {
  private readonly run: Run;
  private readonly program: Program;
  private readonly sayBusy: () => void;

  constructor(run: Run, program: Program, sayBusy: () => void) {
    this.program = program;
    this.run = run;
    this.sayBusy = sayBusy;
    run.start();
  }

  get scenes(): Scene[] {
    return this.run.scenes;
  }

  get aquarium(): Aquarium {
    const aquarium = this.scenes.find((scene) => scene instanceof Aquarium);
    if (!aquarium) throw new FaultError('no-aquarium');
    return aquarium;
  }

  get sliders(): SliderState[] {
    return this.run.sliders.states();
  }

  step(count = 1): this {
    for (let step = 0; step < count; step++) {
      this.run.pass();
      this.sayBusy();
    }
    return this;
  }

  /** Moves sliders while the tank runs. The others go back to their starts. */
  moveSliders(settings: SliderSettings): this {
    this.run.moveSliders(settings);
    return this;
  }

  /** Holds the pointer over the tank from now on. Without a place, takes it away. */
  point(at?: Point, pressed = false): this {
    this.run.movePointer(at && { x: at.x, y: at.y, pressed });
    return this;
  }

  /** Holds a key down from now on, or lets go of it. */
  press(key: string, isDown = true): this {
    this.run.hear([{ type: isDown ? 'keydown' : 'keyup', key, code: key, keyCode: 0 }]);
    return this;
  }

  /** Takes one step, and returns what every fish was and did in it. It works whatever the classes are called. */
  watch(): FishTrace[] {
    const frames: Frame[] = [];
    this.run.record(frames);
    return frames.flatMap(tracesIn);
  }

  get size(): { width: number; height: number } {
    return this.run.size;
  }

  /** What the objects of one of the student's classes inherit in this very run, if the class is exported. */
  prototypeOf(className: string): object | undefined {
    const [file] = Object.entries(this.program).find(([, { exports }]) => exports.includes(className)) ?? [];
    return file === undefined ? undefined : Object(this.run.linker.load(file)[className]).prototype;
  }

  /** Draws, and gives the number of calls of `push` that no `pop` follows. */
  unpoppedPushes(): number {
    let open = 0;
    forEachCall(this.run.draw(new Words()), [], (method) => {
      open = Math.max(0, open + Number(method === 'push') - Number(method === 'pop'));
    });
    return open;
  }

  /** What the program draws now. */
  draw(): Shape[] {
    const words = new Words();
    return shapesIn(this.run.draw(words), words.list);
  }
}

let lastFilmed: { subject: string; film: Film } | undefined;

/** What a check is given: the student's files, and the sliders as they left them. */
export class Attempt {
  /** Tells the page that a long check is still alive. `Trial.step` does this by itself. */
  readonly sayBusy: () => void;
  private readonly request: CheckRequest;
  private readonly shared: Run;

  private readonly seedShift: number;

  private readonly subject: string | undefined;

  /** Attempts with one `subject` are at the same program, and may share what they have seen of it. Without one, nothing is skipped. */
  constructor(request: CheckRequest, sayBusy: () => void, seedShift = 0, subject?: string) {
    this.subject = subject;
    this.seedShift = seedShift;
    this.request = request;
    this.sayBusy = sayBusy;
    this.shared = new Run(request.program, { seed: 1 + seedShift }, request.sliders);
  }

  /** A class or function from one of the student's files. Only that file and its imports are run. */
  exported<Value>(file: string, name: string): Value {
    const value = this.shared.linker.load(file)[name];
    if (value === undefined) throw new FaultError('missing-export', { name, file }, { file, line: 1 });
    return value as Value;
  }

  /** Runs one of the student's files for what it does to the others. */
  run(file: string): void {
    this.shared.linker.load(file);
  }

  /** Starts the program afresh. */
  start({ seed = 1, sliders = {} }: { seed?: number; sliders?: SliderSettings } = {}): Trial {
    return new Trial(this.newRun(seed, sliders), this.request.program, this.sayBusy);
  }

  /** The program from its usual start, with no input. The steps of My aquarium all look at the same one. */
  film(): Film {
    const { subject } = this;
    const known =
      subject !== undefined && lastFilmed?.subject === subject && !lastFilmed.film.isBroken
        ? lastFilmed.film
        : undefined;
    const film = known ?? new Film(this.newRun(1));
    if (subject !== undefined) lastFilmed = { subject, film };
    return Object.assign(film, { sayBusy: this.sayBusy });
  }

  /** Every class in the student's files. */
  get classes(): ClassOutline[] {
    return Object.values(this.request.program).flatMap(({ classes }) => classes);
  }

  /** The attributes that a class itself declares. */
  attributes(className: string): AttributeOutline[] {
    return this.classes.find(({ name }) => name === className)?.attributes ?? [];
  }

  /** The methods of a file's classes, with their comments. */
  methods(file: string): MethodOutline[] {
    return this.request.program[file]?.classes.flatMap(({ methods }) => methods) ?? [];
  }

  /** In an exercise without code: the keys of the lines in the student's order, or their `Diagram`. */
  answer<Answer>(): Answer {
    return this.request.answer as Answer;
  }

  /** A list under `words` in the exercise's text file. */
  words(key: string): string[] {
    return this.request.words[key] ?? [];
  }

  private newRun(seed: number, sliders: SliderSettings = {}): Run {
    const run = new Run(this.request.program, { seed: seed + this.seedShift }, { ...this.request.sliders, ...sliders });
    return Object.assign(run, { mayHurry: this.subject !== undefined });
  }
}
