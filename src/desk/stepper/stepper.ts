import { batch, signal } from '@preact/signals';
import { FaultError } from '../../runner/fault.ts';
import type { WalkRequest } from '../../runner/protocol.ts';
import { type Step, type Walk, walk as walkSchema } from '../../runner/walk/walk.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';

/** A walk, and the reader's place in it. */
export class Stepper {
  readonly request: WalkRequest;
  readonly walk = signal<Walk | 'failed' | undefined>(undefined);
  readonly index = signal(0);
  private readonly sandbox = new Sandbox('walker');

  constructor(request: WalkRequest) {
    this.request = request;
  }

  get steps(): Step[] {
    return typeof this.walk.value === 'object' ? this.walk.value.steps : [];
  }

  async load(): Promise<void> {
    const reply = await this.sandbox.ask(this.request).catch((error: unknown) => {
      if (!(error instanceof FaultError)) throw error;
    });
    this.close();
    const walk = reply?.kind === 'walked' ? walkSchema.safeParse(reply.walk).data : undefined;
    batch(() => {
      this.walk.value = walk ?? 'failed';
      this.go(walk?.start ?? 0);
    });
  }

  go(index: number): void {
    this.index.value = Math.max(0, Math.min(this.steps.length - 1, index));
  }

  close(): void {
    this.sandbox.close();
  }
}
