import { isP5Sketch } from '../runner/program.ts';
import type { Answer, Request } from '../runner/protocol.ts';
import { Line, type Load } from './line.ts';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// The frame gives workers a null origin and the policy above. It starts and ends them by number, and does nothing else.
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
const workers = new Map();
let known, url;
onmessage = ({ source: sender, data: [number, source], ports }) => {
  if (sender !== parent) return;
  workers.get(number)?.terminate();
  workers.delete(number);
  if (!source) return;
  if (source !== known) url = URL.createObjectURL(new Blob([(known = source)], { type: 'text/javascript' }));
  workers.set(number, new Worker(url));
  workers.get(number).postMessage(null, [...ports]);
};
</script>`;

/** All but the first also have the compiler and the recorder, so each is fetched only when it is first asked. */
const WORKERS = {
  worker: () => import('virtual:sandbox-worker'),
  investigator: () => import('virtual:sandbox-investigator'),
  walker: () => import('virtual:sandbox-walker'),
  /** It does all three jobs for a p5 sketch. */
  p5: () => import('virtual:sandbox-p5'),
};

const isAboutP5 = (request: Request): boolean =>
  request.kind === 'start' ? isP5Sketch(request.program) : 'files' in request && isP5Sketch(request.files);

/** Runs student code away from the page: in a worker, inside a frame that can reach neither network nor storage. */
export class Sandbox {
  private frame: HTMLIFrameElement | undefined;
  private frameLoaded: Promise<unknown> | undefined;
  private line: Line | undefined;
  private spare: Line | undefined;
  private workersStarted = 0;

  private readonly loadWorker: Load;

  constructor(kind: keyof typeof WORKERS = 'worker') {
    this.loadWorker = WORKERS[kind];
  }

  get isRunning(): boolean {
    return this.line !== undefined;
  }

  /** Loads the frame ahead of need. That fetches nothing. */
  prepare(): void {
    if (this.frame) return;
    const frame = document.createElement('iframe');
    frame.hidden = true;
    frame.setAttribute('sandbox', 'allow-scripts');
    frame.srcdoc = FRAME;
    this.frameLoaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    this.frame = frame;
    document.body.append(frame);
  }

  /** Starts the next request's worker now, beside the one that is running. It is given no code until then. */
  prepareWorker(isForP5: boolean): void {
    if (this.needSpare(isForP5) && !isForP5) this.spare?.tell({ kind: 'rehearse' });
  }

  /**
   * Sends a request. Unless it `keepsWorker`, it gets a new one, so nothing is left from earlier code. Steps wait their
   * turn, and any other request takes over: those before it then resolve to nothing.
   * Rejects with a `FaultError` if the worker goes silent.
   */
  ask(request: Request, keepsWorker = request.kind === 'step'): Promise<Answer | undefined> {
    if (request.kind !== 'step') this.line?.giveUp();
    if (!keepsWorker) {
      this.stop();
      this.needSpare(isAboutP5(request));
      [this.line, this.spare] = [this.spare, undefined];
    }
    return this.line?.ask(request) ?? Promise.resolve(undefined);
  }

  /** Ends the worker and keeps the frame. */
  stop(): void {
    this.end(this.line);
    this.line = undefined;
  }

  /** Ends the frame too. Code that used up all memory may have taken the frame down with it. */
  close(): void {
    this.stop();
    this.end(this.spare);
    this.frame?.remove();
    [this.frame, this.spare] = [undefined, undefined];
  }

  /** Returns whether one had to be started. */
  private needSpare(isForP5: boolean): boolean {
    const load = isForP5 ? WORKERS.p5 : this.loadWorker;
    if (this.spare?.load === load) return false;
    this.end(this.spare);
    this.spare = this.start(load);
    return true;
  }

  private start(load: Load): Line {
    this.prepare();
    const { port1, port2 } = new MessageChannel();
    const line = new Line(++this.workersStarted, load, port1, () => this.close());
    Promise.all([load(), this.frameLoaded]).then(
      ([{ default: source }]) => {
        if (line === this.line || line === this.spare)
          this.frame?.contentWindow?.postMessage([line.number, source], '*', [port2]);
      },
      // If the source cannot be fetched, the watchdog reports it. A spare is tried again when it is needed.
      () => {
        if (line === this.spare) this.spare = undefined;
      },
    );
    return line;
  }

  private end(line: Line | undefined): void {
    if (!line) return;
    line.close();
    this.frame?.contentWindow?.postMessage([line.number], '*');
  }
}
