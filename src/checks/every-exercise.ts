import type { Failure } from '../feedback/failure.ts';
import type { Point } from '../runner/protocol.ts';
import { vectorCalls } from '../runner/worker/vector-guards.ts';
import type { Check } from './check.ts';

// What holds in every exercise, whether its own checks think of it or not.

const STEPS = 180;
const DRAW_EVERY = 6;
/** A crowd that does this many sums with vectors in a step meets in one step what a few fish meet in many. */
const HEAVY_STEP = 10_000;

/** A program that stops does not pass, and neither does one that leaves a `push` without its `pop`. */
export const runsCheck: Check = {
  id: '',
  isShared: true,
  run(attempt) {
    const trial = attempt.start();
    for (let step = 0; step < STEPS; step += DRAW_EVERY) {
      if (trial.unpoppedPushes() > 0) return { message: 'push-without-pop' };
      const { width, height } = trial.size;
      trial.point(step >= STEPS / 2 ? { x: width * 0.6, y: height * 0.3 } : undefined, step >= STEPS * 0.75);
      const before = vectorCalls();
      trial.step();
      if (vectorCalls() - before < HEAVY_STEP) trial.step(DRAW_EVERY - 1);
    }
    return undefined;
  },
};

type Swimming = Record<'position' | 'velocity', Point>;

let bystanders: { fish: Swimming; was: Swimming }[] = [];
let steerers: { fish: Swimming; was: Point }[] = [];
let lists: { list: unknown[]; length: number }[] = [];

/** Notes fish that the student's code may look at, and must not change. */
export function onlyToLookAt(others: Swimming[]): void {
  for (const fish of others) bystanders.push({ fish, was: { position: fish.position, velocity: fish.velocity } });
  lists.push({ list: others, length: others.length });
}

/** Notes a fish that is only asked what it wants, and so must stay where it is. */
export function onlyToAsk(fish: Swimming): void {
  steerers.push({ fish, was: fish.position });
}

/** Whether any of the fish noted since the last call has been changed. */
export function findMeddling(): Failure | undefined {
  const name = (['position', 'velocity'] as const).find((field) =>
    bystanders.some(({ fish, was }) => fish[field]?.x !== was[field].x || fish[field].y !== was[field].y),
  );
  const isListChanged = lists.some(({ list, length }) => list.length !== length);
  const hasMoved = steerers.some(({ fish, was }) => fish.position?.x !== was.x || fish.position.y !== was.y);
  [bystanders, steerers, lists] = [[], [], []];
  if (hasMoved) return { message: 'moves-itself' };
  if (name) return { message: 'changes-others', values: { name } };
  return isListChanged ? { message: 'changes-list' } : undefined;
}
