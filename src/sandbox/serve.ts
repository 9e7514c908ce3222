import { runChecks } from '../checks/run-checks.ts';
import { findMisspeltOverrides } from '../feedback/overrides.ts';
import type { Fault } from '../runner/fault.ts';
import type { CheckResult, Frame, Inquiry, Reply, Request, WalkRequest } from '../runner/protocol.ts';
import { faultFrom } from '../runner/worker/blame.ts';
import { watchClasses } from '../runner/worker/defined-classes.ts';
import { prepareGlobals } from '../runner/worker/globals.ts';
import { watchForLeftovers } from '../runner/worker/leftovers.ts';
import { askForPatience } from '../runner/worker/loop-guard.ts';
import { advise, forgetOutput, takeOutput } from '../runner/worker/output.ts';
import { stockLibraryFish } from '../runner/worker/recording-pen.ts';
import { type AnyRun, Run } from '../runner/worker/run.ts';
import { restartIds } from '../runner/worker/tags.ts';
import { traceLibrary } from '../runner/worker/tracer.ts';
import { guardVectors } from '../runner/worker/vector-guards.ts';
import { rehearse } from './rehearse.ts';
import { TankRun } from './runs.ts';
import { watchTank } from './tank-watch.ts';

/** A batch of steps ends early after this long, so that slow code is seen as slow and never as stuck. */
const BATCH_MS = 100;
const BUSY_EVERY_MS = 200;

/** What only some workers can answer, since it takes the compiler and the recorder. */
export interface Skills {
  investigate?(inquiry: Inquiry, sayBusy: () => void): Reply;
  walk?(request: WalkRequest, sayBusy: () => void): Reply;
  /** What must be waited for before a request is answered. */
  prepare?(request: Request): Promise<void> | undefined;
}

/** Takes over this realm's globals for student code, and returns the function that answers requests. */
export function startServing(send: (reply: Reply) => void, skills: Skills = {}): (request: Request) => void {
  prepareGlobals();
  guardVectors();
  stockLibraryFish();
  traceLibrary();
  watchClasses((defined) => {
    for (const slip of findMisspeltOverrides(defined)) advise(slip);
  });
  let run: AnyRun | undefined;
  let watch: ReturnType<typeof watchTank> | undefined;

  let lastBusy = Date.now();
  const sayBusy = (): void => {
    if (Date.now() - lastBusy < BUSY_EVERY_MS) return;
    lastBusy = Date.now();
    send({ kind: 'busy' });
  };

  askForPatience(sayBusy);

  let hasLeftovers: (() => boolean) | undefined;

  return (request) => {
    if (request.kind === 'rehearse') {
      rehearse();
      return send({ kind: 'busy' });
    }
    if (request.kind === 'check' && request.sharesWorker) {
      if (hasLeftovers?.()) return send({ kind: 'soiled' });
      hasLeftovers ??= watchForLeftovers();
    }
    lastBusy = Date.now();
    if (request.kind === 'investigate' || request.kind === 'walk') {
      const reply = request.kind === 'walk' ? skills.walk?.(request, sayBusy) : skills.investigate?.(request, sayBusy);
      send(reply ?? { kind: 'found', advice: [] });
      return;
    }
    const frames: Frame[] = [];
    let results: CheckResult[] = [];
    let fault: Fault | undefined;
    try {
      if (request.kind === 'check') {
        forgetOutput();
        restartIds();
        results = runChecks(request, sayBusy);
      } else if (request.kind === 'start') {
        run = new TankRun(request.program, request, request.sliders);
        if (request.drawsOnlyFish) run.drawOnlyFish();
        run.start();
        watch = run instanceof Run ? watchTank(run, request.program) : undefined;
        run.record(frames);
      } else if (run) {
        run.give(request);
        const until = Date.now() + Math.min(request.withinMs ?? BATCH_MS, BATCH_MS);
        while (frames.length < request.count && (frames.length === 0 || Date.now() < until)) {
          run.record(frames);
        }
      }
      watch?.(frames.at(-1));
    } catch (error) {
      fault = faultFrom(error);
    }
    if (request.kind === 'check') send({ kind: 'checked', results, fault, ...takeOutput() });
    else send({ kind: 'frames', frames, sliders: run?.sliders.states() ?? [], fault, ...takeOutput() });
  };
}
