import type { Frame } from '../runner/protocol.ts';
import { STEPS_PER_SECOND } from './step-clock.ts';

export const MOST_FRAMES = 12 * STEPS_PER_SECOND;
export const MOST_BYTES = 256 * 2 ** 20;

function bytesOf({ drawing, trace, words }: Frame): number {
  return (
    drawing.buffer.byteLength + trace.buffer.byteLength + words.reduce((sum, word) => sum + 2 * word.length + 16, 0)
  );
}

/** The latest frames of a run, for rewinding. It is bounded in both frames and bytes. */
export class History {
  private frames: Frame[] = [];
  private bytes = 0;

  get first(): Frame | undefined {
    return this.frames[0];
  }

  get last(): Frame | undefined {
    return this.frames.at(-1);
  }

  add(frame: Frame): void {
    this.frames.push(frame);
    this.bytes += bytesOf(frame);
    while (this.frames.length > MOST_FRAMES || (this.bytes > MOST_BYTES && this.frames.length > 1)) {
      this.bytes -= bytesOf(this.frames.shift() as Frame);
    }
  }

  /** The frame of that step, or the nearest one that is still held. */
  at(step: number): Frame | undefined {
    return this.frames[Math.max(0, step - (this.first?.step ?? 0))] ?? this.last;
  }

  /** Forgets all but the given frame. */
  keepOnly(frame?: Frame): void {
    this.frames = [];
    this.bytes = 0;
    if (frame) this.add(frame);
  }
}
