type Act = (time: number) => unknown;

/** A sketch's time, which moves only from step to step, so that a run can be taken again. */
export class Clock {
  now = 0;
  private readonly waiting = new Map<number, { at: number; every: number | undefined; act: Act }>();
  private lastId = 0;

  after(act: Act, delay: unknown = 0, repeats = false): number {
    const wait = Math.max(0, Number(delay) || 0);
    this.waiting.set(++this.lastId, { at: this.now + wait, every: repeats ? wait : undefined, act });
    return this.lastId;
  }

  /** A browser's timers. */
  get timers(): Record<string, unknown> {
    const timer =
      (repeats: boolean) =>
      (act: (...values: unknown[]) => unknown, delay?: number, ...values: unknown[]) =>
        this.after(() => typeof act === 'function' && act(...values), delay, repeats);
    const cancel = (id: number): boolean => this.waiting.delete(id);
    return {
      setTimeout: timer(false),
      setInterval: timer(true),
      requestAnimationFrame: (act: Act) => this.after(act),
      clearTimeout: cancel,
      clearInterval: cancel,
      cancelAnimationFrame: cancel,
    };
  }

  /** Each timer fires once a step at most. */
  pass(time: number): void {
    this.now += time;
    for (const [id, timer] of [...this.waiting]) {
      if (timer.at > this.now || !this.waiting.has(id)) continue;
      if (timer.every === undefined) this.waiting.delete(id);
      else timer.at = Math.max(timer.at + timer.every, this.now);
      timer.act(this.now);
    }
  }
}
