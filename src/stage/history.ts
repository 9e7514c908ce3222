import type { Frame } from '../runner/protocol.ts';
import { STEPS_PER_SECOND } from './step-clock.ts';

export const MOST_FRAMES = 12 * STEPS_PER_SECOND;
export const MOST_BYTES = 256 * 2 ** 20;

function bytesOf({ drawing, trace, words, p5 }: Frame): number {
  const pixels = (p5?.bitmaps ?? []).reduce((sum, { bitmap }) => sum + (bitmap ? bitmap.width * bitmap.height : 0), 0);
  return (
    4 * pixels +
    drawing.buffer.byteLength +
    trace.buffer.byteLength +
    words.reduce((sum, word) => sum + 2 * word.length + 16, 0)
  );
}

/** The latest frames of a run, for rewinding. It is bounded in both frames and bytes. */
export class StepHistory<Item extends { step: number }> {
  private frames: Item[] = [];
  private bytes = 0;
  private readonly bytesOf: (frame: Item) => number;

  constructor(bytesOf: (frame: Item) => number) {
    this.bytesOf = bytesOf;
  }

  get first(): Item | undefined {
    return this.frames[0];
  }

  get last(): Item | undefined {
    return this.frames.at(-1);
  }

  add(frame: Item): void {
    this.frames.push(frame);
    this.bytes += this.bytesOf(frame);
    while (this.frames.length > MOST_FRAMES || (this.bytes > MOST_BYTES && this.frames.length > 1)) {
      this.bytes -= this.bytesOf(this.frames.shift() as Item);
    }
  }

  /** The frame of that step, or the nearest one that is still held. */
  at(step: number): Item | undefined {
    return this.frames[Math.max(0, step - (this.first?.step ?? 0))] ?? this.last;
  }

  /** Forgets that step and all after it. */
  dropFrom(step: number): void {
    while (this.last && this.last.step >= step) this.bytes -= this.bytesOf(this.frames.pop() as Item);
  }

  /** Forgets all but the given frame. */
  keepOnly(frame?: Item): void {
    this.frames = [];
    this.bytes = 0;
    if (frame) this.add(frame);
  }
}

export class History extends StepHistory<Frame> {
  constructor() {
    super(bytesOf);
  }
}
