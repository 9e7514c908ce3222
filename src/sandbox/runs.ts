import { Run, type RunKind } from '../runner/worker/run.ts';

/** The kind of run that this worker makes. */
export let TankRun: RunKind = Run;

export function makeRunsWith(kind: RunKind): void {
  TankRun = kind;
}
