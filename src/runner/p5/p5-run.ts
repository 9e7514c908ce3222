import { Random } from '../../library/random.ts';
import { FaultError } from '../fault.ts';
import { isP5File, type Program } from '../program.ts';
import type { Beginning, Frame, SliderSettings, Steps } from '../protocol.ts';
import { refuse } from '../worker/globals.ts';
import { Linker } from '../worker/linker.ts';
import { beginTurn } from '../worker/loop-guard.ts';
import type { AnyRun } from '../worker/run.ts';
import { Sliders } from '../worker/sliders.ts';
import { Words } from '../worker/tape.ts';
import { TraceRecorder } from '../worker/trace-recorder.ts';
import { Bodies } from './bodies.ts';
import { Clock } from './clock.ts';
import { Controls } from './controls.ts';
import { Events } from './events.ts';
import { leaveOut, standIn } from './left-out.ts';
import { without } from './limits.ts';
import { type Host, loadP5 } from './load-p5.ts';
import type { P5Instance } from './p5-types.ts';
import { listeners, listening, windowMeasures } from './page.ts';
import { RecordingCanvas } from './recording-canvas.ts';
import { scriptOrder } from './script-order.ts';
import { clearGlobals, setGlobal, share, spreadOut } from './shared-names.ts';
import { SketchPage } from './sketch-page.ts';

const CALLBACKS = [
  ...['preload', 'setup', 'draw', 'keyPressed', 'keyReleased', 'keyTyped', 'touchStarted', 'touchMoved', 'touchEnded'],
  ...['mouseMoved', 'mouseDragged', 'mousePressed', 'mouseReleased', 'mouseClicked', 'doubleClicked', 'mouseWheel'],
];
const NETWORK = ['fetch', 'XMLHttpRequest', 'WebSocket', 'importScripts', 'Worker'];
const FASTEST = 60;
/** Both may match more than they must, which costs only time. */
const READS_PIXELS =
  /\b(?:loadPixels|getImageData|get|blend|canvas)\b|(?<![.\w])(?:set|copy|filter)\b|\.filter\W+(?:\w+\W+)?[A-Z]{4}|\.copy\(\s*[^)\s]/;
const HEARS_KEYS =
  /\b(?:key(?:Pressed|Released|Typed|IsDown|IsPressed)|(?:on)?key(?:down|up|press))\b|(?<![.\w])(?:keyCode|key\s*===?)/;

let current: Host | undefined;
/** Before student code is refused anything that p5 looks for. */
const p5 = loadP5(() => current);

/** One run of a p5 sketch. A step is one call of `draw`, and the first has `setup` in it too. */
export class P5Run implements AnyRun, Host {
  readonly sliders: Sliders;
  readonly clock = new Clock();
  private readonly program: Program;
  private readonly code: string;
  private readonly p: P5Instance;
  private readonly recorder = new TraceRecorder();
  private readonly bodies = new Bodies(this.recorder);
  private readonly controls: Controls;
  private readonly page: SketchPage;
  private readonly events: Events;
  private readonly canvas: RecordingCanvas;
  private readonly hears: { keys: boolean; wheel: boolean };
  private input: Omit<Steps, 'count'> | undefined;
  private isInstanceMode = false;
  private traced: Pick<Frame, 'trace' | 'order' | 'words'> | undefined;
  private steps = 0;

  constructor(program: Program, { seed }: Beginning, settings: SliderSettings) {
    current = this;
    const random = new Random(~seed);
    Math.random = () => random.next();
    listeners.clear();
    this.program = program;
    this.code = Object.values(program)
      .map(({ code }) => code)
      .join();
    this.hears = { keys: HEARS_KEYS.test(this.code), wheel: /\b(?:mouseWheel|wheel)\b/.test(this.code) };
    this.sliders = new Sliders(settings);
    this.controls = new Controls(this.sliders, program);
    this.page = new SketchPage(this.controls);
    this.p = new p5((p: P5Instance) => Object.assign(p, this.controls.makers, { select: this.page.select }));
    this.p._draw = () => undefined;
    this.p.noiseSeed(seed);
    this.p.noiseDetail(4, 0.5);
    this.p.createCanvas(100, 100);
    this.events = new Events(this.p);
    this.canvas = new RecordingCanvas(this.p.canvas, READS_PIXELS.test(this.code));
  }

  isKeyDown(key: string): boolean {
    return this.events.keyboard.isDown(key);
  }

  drawOnlyFish(): void {
    // A sketch whose fish are not found keeps all but its background.
    this.canvas.mayDraw = () =>
      this.bodies.isInsideFish || (this.traced !== undefined && this.traced.order === undefined);
  }

  start(): void {
    const { p, program } = this;
    beginTurn();
    for (const [file, { imports }] of Object.entries(program)) {
      const line = isP5File(file) ? imports.find(({ from }) => from === 'schooling')?.line : 1;
      if (line) throw new FaultError('p5-mixed', {}, { file, line });
    }
    clearGlobals();
    const madeByTheSketch = this.p5ForTheSketch();
    this.furnishPage(madeByTheSketch);
    const kept = new Set(Object.values(program).flatMap(({ script }) => script?.keeps ?? []));
    spreadOut(p, kept);
    const linker = new Linker(program, { p5: { default: madeByTheSketch } }, 'student', {
      share,
      met: this.bodies.met,
    });
    for (const file of scriptOrder(program)) linker.load(file);
    for (const type of ['DOMContentLoaded', 'load']) this.events.send(type);
    if (!this.isInstanceMode) {
      // On a page, p5 comes after the scripts, and takes its names back from any `var`.
      spreadOut(p, kept);
      for (const name of CALLBACKS) Object.defineProperty(p, name, { get: () => Reflect.get(globalThis, name) });
    }
    if (!p.setup && !p.draw) throw new FaultError('p5-no-setup');
  }

  give(input: Omit<Steps, 'count'>): void {
    this.sliders.set(input.sliders);
    this.input = input;
  }

  record(frames: Frame[]): void {
    const { p } = this;
    const [step, countBefore] = [this.steps++, p.frameCount];
    // A sketch that has stopped drawing keeps its fish for the inspector.
    const words = new Words();
    for (const word of (!p._loop && this.traced?.words.slice(1)) || []) words.indexOf(word);
    beginTurn();
    this.canvas.begin(words);
    this.recorder.begin(words);
    try {
      if (step === 0) this.setUp();
      this.bodies.beginStep();
      this.takeStep(step === 0);
    } finally {
      const { bitmaps, ...drawn } = this.canvas.finish();
      const traced = this.recorder.finish();
      const isStill = p.frameCount === countBefore && words.list.length >= (this.traced?.words.length ?? Infinity);
      if (!isStill) this.traced = { ...traced, words: words.list };
      const [width = 1, height = 1] = [p.width, p.height].map((side) => Math.min(8192, Math.max(1, Number(side) || 1)));
      const about = {
        density: p.canvas.width / Math.floor(width),
        stepsPerSecond: this.stepsPerSecond,
        hearsWheel: this.hears.wheel,
      };
      frames.push({
        ...{ step, width, height, wraps: false, hearsKeys: this.hears.keys, words: words.list, ...drawn },
        trace: this.traced?.trace.slice() ?? traced.trace,
        order: this.traced?.order,
        p5: { ...about, bitmaps, buttons: this.controls.buttonLabels },
      });
    }
  }

  private get isLooping(): boolean {
    return this.p._loop && this.p._targetFrameRate > 0;
  }

  private get stepsPerSecond(): number {
    return this.isLooping ? Math.min(FASTEST, this.p._targetFrameRate) : FASTEST;
  }

  private setUp(): void {
    const { p, clock } = this;
    if (typeof p.preload === 'function') p.preload();
    clock.pass(0);
    p._setup();
    this.sliders.endOfStart();
  }

  private takeStep(isFirst: boolean): void {
    const { p, events, input } = this;
    const time = 1000 / this.stepsPerSecond;
    this.input = undefined;
    this.controls.deliverMoves();
    if (input) events.movePointer(input.pointer);
    for (const event of input?.events ?? []) {
      if (event.type === 'button') this.controls.press(event.label);
      else events.hear(event);
    }
    this.clock.pass(time);
    p._setProperty('deltaTime', time);
    p._frameRate = this.stepsPerSecond;
    if (isFirst || this.isLooping) p.redraw();
    p._updateMouseCoords();
    for (const name of ['movedX', 'movedY']) p._setProperty(name, 0);
    events.keyboard.endStep();
  }

  /** `new p5(sketch)` hands the sketch this run's p5. The tank has room for one. */
  private p5ForTheSketch(): object {
    return new Proxy(p5, {
      construct: (_kind, [sketch]) => {
        if (typeof sketch !== 'function') return this.p;
        if (this.isInstanceMode) return without('second-sketch', 'new p5')();
        this.isInstanceMode = true;
        sketch(this.p);
        return this.p;
      },
    });
  }

  private furnishPage(madeByTheSketch: object): void {
    const { controls } = this;
    function GUI(): object {
      return controls.panel();
    }
    const globals = {
      ...windowMeasures(),
      ...this.clock.timers,
      ...listening,
      p5: madeByTheSketch,
      window: globalThis,
      document: this.page.document,
      performance: { now: () => this.clock.now },
      localStorage: standIn({ getItem: () => null, setItem: () => leaveOut('saving', 'localStorage') }),
      Audio: without('sound', 'Audio'),
      AudioContext: without('sound', 'AudioContext'),
      dat: { GUI },
      lil: { GUI },
    };
    for (const [name, value] of Object.entries(globals)) setGlobal(name, value);
    for (const name of NETWORK) refuse(name, () => new FaultError('p5-no-network', { name }));
    for (const name of ['prompt', 'confirm']) refuse(name, () => new FaultError('p5-no-page', { name }));
  }
}
