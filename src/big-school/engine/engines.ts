import { Kernel } from '../../kernel/kernel.ts';
import { type Stir, stirredBy } from '../../kernel/pointer.ts';
import type { EngineName, Plan, Rules } from '../plan.ts';
import { seaFor } from './sea.ts';

/** What the page needs of the kernel or the library. */
export interface Engine {
  steer(rules: Rules, stir: Stir | undefined): void;
  update(): void;
  /** Writes every fish, in the layout of a `Snapshot`. */
  writeFish(into: Float32Array): void;
}

function kernelEngine(plan: Plan): Engine {
  const sea = seaFor(plan);
  const kernel = new Kernel(sea);
  // The kernel has its own copy, and these objects are several times its size.
  for (const flock of sea.flocks) flock.fish = [];
  return {
    steer(rules, stir) {
      Object.assign(sea.flocks[0] ?? {}, rules);
      kernel.tune(sea);
      kernel.point(stir);
    },
    update: () => kernel.update(),
    writeFish(into) {
      const numbers = into.subarray(4 * (plan.count + plan.hunters));
      let at = 0;
      for (const flock of sea.flocks.keys()) {
        const { x, y, vx, vy, id } = kernel.fishOf(flock);
        numbers.set(id, at / 4);
        for (let fish = 0; fish < id.length; fish++, at += 4) {
          into[at] = x[fish] ?? 0;
          into[at + 1] = y[fish] ?? 0;
          into[at + 2] = vx[fish] ?? 0;
          into[at + 3] = vy[fish] ?? 0;
        }
      }
    },
  };
}

function libraryEngine(plan: Plan): Engine {
  let stirNow: Stir | undefined;
  const sea = seaFor(
    plan,
    stirredBy(() => stirNow),
  );
  return {
    steer(rules, stir) {
      Object.assign(sea.flocks[0] ?? {}, rules);
      stirNow = stir;
    },
    update: () => sea.update(),
    writeFish(into) {
      const numbers = into.subarray(4 * (plan.count + plan.hunters));
      let index = 0;
      for (const flock of sea.flocks) {
        for (const [id, { position, velocity }] of flock.fish.entries()) {
          into.set([position.x, position.y, velocity.x, velocity.y], 4 * index);
          numbers[index++] = id;
        }
      }
    },
  };
}

export const engines: Record<EngineName, (plan: Plan) => Engine> = { kernel: kernelEngine, library: libraryEngine };
