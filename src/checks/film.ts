import type { Frame } from '../runner/protocol.ts';
import { type FishTrace, tracesIn } from '../runner/trace.ts';
import type { Run } from '../runner/worker/run.ts';
import { type Shape, shapesIn } from './drawing.ts';

export const STEPS_TO_A_FRAME = 15;

/** A fish is whatever has a velocity. Food and plants usually have none. */
export const swims = ({ fields }: FishTrace): boolean => fields.some(({ name }) => name === 'velocity');

/** A program that is left alone, seen at every 15th step. It is run once, as far as any check wants to look. */
export class Film {
  /** A run that has stopped cannot go on, and its fault is found by running it again. */
  isBroken = false;
  sayBusy: () => void = () => undefined;
  private readonly frames: Frame[] = [];
  private readonly run: Run;

  constructor(run: Run) {
    this.run = run;
    run.start();
  }

  swimmersAt(step: number): FishTrace[] {
    return tracesIn(this.at(step)).filter(swims);
  }

  shapesAt(step: number): Shape[] {
    const { drawing, words } = this.at(step);
    return shapesIn(drawing, words);
  }

  /** `step` is a multiple of 15. */
  at(step: number): Frame {
    const { frames, run } = this;
    this.isBroken = true;
    while (frames.length <= step / STEPS_TO_A_FRAME) {
      for (let between = 1; frames.length > 0 && between < STEPS_TO_A_FRAME; between++) {
        run.pass();
        this.sayBusy();
      }
      run.record(frames);
    }
    this.isBroken = false;
    return frames[Math.floor(step / STEPS_TO_A_FRAME)] as Frame;
  }
}
