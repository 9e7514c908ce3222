import { batch, signal } from '@preact/signals';
import { FaultError } from '../../runner/fault.ts';
import type { WalkRequest } from '../../runner/protocol.ts';
import { type Step, type Walk, walk as walkSchema } from '../../runner/walk/walk.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { entryOfCall } from './moves.ts';

/** A walk, and the reader's place in it. */
export class Stepper {
  request: WalkRequest;
  readonly walk = signal<Walk | 'failed' | undefined>(undefined);
  readonly index = signal(0);
  private readonly sandbox = new Sandbox('walker');

  constructor(request: WalkRequest) {
    this.request = request;
  }

  get steps(): Step[] {
    return typeof this.walk.value === 'object' ? this.walk.value.steps : [];
  }

  sourceOf(file: string): string {
    return this.request.files[file] ?? this.request.opened?.files[file] ?? '';
  }

  /** Walks again, this time into the library's method that the step in hand has called. */
  async stepInto(): Promise<void> {
    const [before, index] = [this.steps, this.index.peek()];
    const call = before[index]?.library;
    if (!call) return;
    this.walk.value = undefined;
    const { files } = await import('./library-code.ts').catch(() => ({ files: {} }));
    this.request = { ...this.request, opened: { files, calls: [...(this.request.opened?.calls ?? []), call] } };
    await this.load((steps) => entryOfCall(before, index, steps));
  }

  async load(startIn?: (steps: Step[]) => number | undefined): Promise<void> {
    const reply = await this.sandbox.ask(this.request).catch((error: unknown) => {
      if (!(error instanceof FaultError)) throw error;
    });
    this.close();
    const walk = reply?.kind === 'walked' ? walkSchema.safeParse(reply.walk).data : undefined;
    batch(() => {
      this.walk.value = walk ?? 'failed';
      this.go(startIn?.(walk?.steps ?? []) ?? walk?.start ?? 0);
    });
  }

  go(index: number): void {
    this.index.value = Math.max(0, Math.min(this.steps.length - 1, index));
  }

  close(): void {
    this.sandbox.close();
  }
}
