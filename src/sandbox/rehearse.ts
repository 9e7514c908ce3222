import type { Program } from '../runner/program.ts';
import type { Frame } from '../runner/protocol.ts';
import { Run } from '../runner/worker/run.ts';
import { restartIds } from '../runner/worker/tags.ts';
import { watchTank } from './tank-watch.ts';

/** `rehearsal.ts`, as `bundle.ts` puts it in. */
declare const REHEARSAL: Program;

const STEPS = 3;

/** Starts a program of our own, and swims it for a moment. The engine has then compiled most of what a first step needs. */
export function rehearse(): void {
  const run = new Run(REHEARSAL, { seed: 1 }, {});
  const frames: Frame[] = [];
  run.start();
  for (let step = 0; step < STEPS; step++) run.record(frames);
  watchTank(run, REHEARSAL)(frames[0]);
  restartIds();
}
