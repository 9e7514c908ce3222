import { FaultError } from '../runner/fault.ts';
import { type Answer, type Request, reply } from '../runner/protocol.ts';

// Patience is counted in timer ticks, not by the clock: a hidden tab or a sleeping laptop loses ticks, not patience.
const TICK_MS = 100;
const TICKS_TO_START = 100;
const TICKS_TO_ANSWER = 24;

export type Load = () => Promise<{ default: string }>;

interface Asker {
  resolve(answer: Answer | undefined): void;
  reject(error: FaultError): void;
}

/** The page's end of one worker, which answers requests in the order that they were sent. */
export class Line {
  readonly number: number;
  readonly load: Load;
  private readonly port: MessagePort;
  private readonly onSilence: () => void;
  private readonly askers: Asker[] = [];
  private watchdog: ReturnType<typeof setInterval> | undefined;
  private silentTicks = 0;
  private hasStarted = false;

  constructor(number: number, load: Load, port: MessagePort, onSilence: () => void) {
    this.number = number;
    this.load = load;
    this.port = port;
    this.onSilence = onSilence;
    port.onmessage = ({ data }) => this.hear(data);
  }

  /** For a request that has no answer. */
  tell(request: Request): void {
    this.port.postMessage(request);
  }

  ask(request: Request): Promise<Answer | undefined> {
    if (this.askers.length === 0) {
      this.silentTicks = 0;
      this.watchdog = setInterval(() => this.watch(), TICK_MS);
    }
    return new Promise((resolve, reject) => {
      this.askers.push({ resolve, reject });
      this.tell(request);
    });
  }

  giveUp(): void {
    while (this.askers.length > 0) this.nextAsker()?.resolve(undefined);
  }

  close(): void {
    this.giveUp();
    this.port.close();
  }

  private hear(data: unknown): void {
    const message = reply.safeParse(data).data;
    if (!message) return;
    this.hasStarted = true;
    this.silentTicks = 0;
    if (message.kind !== 'busy') this.nextAsker()?.resolve(message);
  }

  private watch(): void {
    if (++this.silentTicks < (this.hasStarted ? TICKS_TO_ANSWER : TICKS_TO_START)) return;
    this.nextAsker()?.reject(new FaultError(this.hasStarted ? 'unresponsive' : 'cannot-start'));
    this.onSilence();
  }

  private nextAsker(): Asker | undefined {
    if (this.askers.length === 1) clearInterval(this.watchdog);
    return this.askers.shift();
  }
}
