import { expose, transfer } from 'comlink';
import { canRunKernel } from '../../kernel/instance.ts';
import type { Stir } from '../../kernel/pointer.ts';
import { type Plan, type Rules, sizeOfSea } from '../plan.ts';
import { timeRunner } from '../race/runners.ts';
import { lengthOfList, type Snapshot } from '../snapshot.ts';
import { type Engine, engines } from './engines.ts';

let run: { plan: Plan; engine: Engine; step: number } | undefined;

const work = {
  canRunKernel,
  timeRunner,

  start(plan: Plan): void {
    run = { plan, engine: engines[plan.engine](plan), step: 0 };
  },

  /** `spare` is the list of an old snapshot. Two lists go back and forth, so none is made or copied on the way. */
  step(steps: number, rules: Rules, stir: Stir | undefined, spare?: Snapshot['fish']): Snapshot {
    if (!run) throw new Error('step was called before start');
    const { plan, engine } = run;
    engine.steer(rules, stir);
    const began = performance.now();
    for (let step = 0; step < steps; step++) engine.update();
    const stepMs = (performance.now() - began) / steps;
    run.step += steps;
    const length = lengthOfList(plan.count + plan.hunters);
    const fish = spare?.length === length ? spare : new Float32Array(length);
    engine.writeFish(fish);
    const snapshot = { ...sizeOfSea(plan), step: run.step, fish, herring: plan.count, hunters: plan.hunters, stepMs };
    return transfer(snapshot, [fish.buffer]);
  },
};

export type Work = typeof work;
expose(work);
