import { FaultError } from '../runner/fault.ts';
import { isP5Sketch } from '../runner/program.ts';
import { type Answer, type Request, reply } from '../runner/protocol.ts';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// The frame gives the worker a null origin and the policy above. It starts one worker at a time, and nothing else.
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
let worker, source, url;
onmessage = (event) => {
  if (event.source !== parent) return;
  worker?.terminate();
  if (!event.data) return;
  if (event.data !== source) url = URL.createObjectURL(new Blob([(source = event.data)], { type: 'text/javascript' }));
  worker = new Worker(url);
  worker.postMessage(null, [...event.ports]);
};
</script>`;

// Patience is counted in timer ticks, not by the clock: a hidden tab or a sleeping laptop loses ticks, not patience.
const TICK_MS = 100;
const TICKS_TO_START = 100;
const TICKS_TO_ANSWER = 24;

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
  private port: MessagePort | undefined;
  private hasStarted = false;
  private giveUp: (() => void) | undefined;

  private readonly loadWorker: () => Promise<{ default: string }>;

  constructor(kind: keyof typeof WORKERS = 'worker') {
    this.loadWorker = WORKERS[kind];
  }

  get isRunning(): boolean {
    return this.port !== undefined;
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

  /**
   * Sends a request. Unless it `keepsWorker`, it gets a new one, so nothing is left from earlier code.
   * Resolves to nothing if a later request took over. Rejects with a `FaultError` if the worker goes silent.
   */
  ask(request: Request, keepsWorker = request.kind === 'step'): Promise<Answer | undefined> {
    this.giveUp?.();
    if (!keepsWorker) this.startWorker(isAboutP5(request) ? WORKERS.p5 : this.loadWorker);
    const { port } = this;
    if (!port) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      let ticks = 0;
      const watchdog = setInterval(() => {
        if (++ticks < (this.hasStarted ? TICKS_TO_ANSWER : TICKS_TO_START)) return;
        reject(new FaultError(this.hasStarted ? 'unresponsive' : 'cannot-start'));
        this.close();
      }, TICK_MS);
      const finish = (answer?: Answer): void => {
        clearInterval(watchdog);
        port.onmessage = null;
        this.giveUp = undefined;
        resolve(answer);
      };
      this.giveUp = finish;
      port.onmessage = ({ data }) => {
        const message = reply.safeParse(data).data;
        if (!message) return;
        this.hasStarted = true;
        ticks = 0;
        if (message.kind !== 'busy') finish(message);
      };
      port.postMessage(request);
    });
  }

  /** Ends the worker and keeps the frame. */
  stop(): void {
    this.giveUp?.();
    this.port?.close();
    this.port = undefined;
    this.frame?.contentWindow?.postMessage(null, '*');
  }

  /** Ends the frame too. Code that used up all memory may have taken the frame down with it. */
  close(): void {
    this.stop();
    this.frame?.remove();
    this.frame = undefined;
  }

  private startWorker(load: typeof this.loadWorker): void {
    this.stop();
    this.prepare();
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.hasStarted = false;
    // If the source cannot be fetched, the watchdog reports it.
    Promise.all([load(), this.frameLoaded]).then(
      ([{ default: source }]) => this.port === port1 && this.frame?.contentWindow?.postMessage(source, '*', [port2]),
      () => undefined,
    );
  }
}
