import { type Fish, Vector } from 'schooling';
import type { Attempt, Check, Failure, Trial } from 'schooling/checks';

const WAYS = {
  ArrowLeft: new Vector(-1, 0),
  ArrowRight: new Vector(1, 0),
  ArrowUp: new Vector(0, -1),
  ArrowDown: new Vector(0, 1),
};

/** The pike has the tank to itself, so that only the keys and the noise steer it. */
function withPike(attempt: Attempt, judge: (trial: Trial, pike: Fish) => Failure | undefined): Failure | undefined {
  const trial = attempt.start();
  const pike = trial.aquarium.fish.find(({ flock }) => flock.role === 'hunter');
  for (const fish of trial.aquarium.fish) if (fish !== pike) trial.aquarium.remove(fish);
  return pike ? judge(trial, pike) : { message: 'no-pike' };
}

function velocityAfter(trial: Trial, pike: Fish, way: Vector): Vector {
  pike.velocity = way.rotated(1.5).times(2);
  trial.step(120);
  return pike.velocity;
}

export const checks: Check[] = [
  {
    id: 'keys',
    run(attempt) {
      for (const [key, way] of Object.entries(WAYS)) {
        const failure = withPike(attempt, (trial, pike) => {
          const steered = velocityAfter(trial.press(key), pike, way);
          if (Math.abs(steered.angleTo(way)) < 0.6) return undefined;
          return withPike(attempt, (other, alone) => ({
            message: velocityAfter(other, alone, way).equals(steered) ? 'key-ignored' : 'wrong-way',
            values: { key },
          }));
        });
        if (failure) return failure;
      }
      return undefined;
    },
  },
  {
    id: 'wanders',
    run: (attempt) =>
      withPike(attempt, (trial, pike) => {
        trial.step(200);
        const turns = Array.from({ length: 900 }, () => {
          const before = pike.velocity;
          trial.step();
          return before.angleTo(pike.velocity);
        });
        const changesOfSide = turns.filter((turn, at) => turn * (turns[at - 1] ?? 0) < -1e-9).length;
        if (changesOfSide > turns.length / 5) return { message: 'shivers' };
        return turns.reduce((sum, turn) => sum + Math.abs(turn), 0) < 1 ? { message: 'straight' } : undefined;
      }),
  },
  {
    id: 'jumps',
    run: (attempt) =>
      withPike(attempt, (trial, pike) => {
        const misses = [new Vector(100, 300), new Vector(500, 80)].some((place) => {
          trial.point(place).step().point(place, true).step();
          return pike.position.distanceTo(place) > 10;
        });
        return misses ? { message: 'no-jump' } : undefined;
      }),
  },
];
