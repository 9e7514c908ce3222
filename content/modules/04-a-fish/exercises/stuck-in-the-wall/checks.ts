import type { Attempt, Check, Failure } from 'schooling/checks';
import { findEarlyBounce, ownFish, pathOf, TANK } from '../fish-swims/own-fish.ts';

/** Outside each wall and heading in, in the order of `walls` in the text. */
const OUTSIDE = [
  [809, 250, -3, 0.5],
  [-9, 250, 3, 0.5],
  [400, -9, 0.5, 3],
  [400, 509, 0.5, -3],
];
const HEADING_OUT = [
  [780, 200, 3, 1],
  [20, 200, -3, 1],
  [400, 20, 1, -3],
  [400, 480, 1, 3],
];

/** The path of a fish that is not well inside the tank after two seconds. */
function stranded(attempt: Attempt, start: number[]): Failure['picture'] {
  const fish = ownFish(attempt, start);
  const path = pathOf(fish, 120);
  const { position, velocity } = fish;
  if (Math.min(position.x, position.y, TANK.width - position.x, TANK.height - position.y) > 20) return undefined;
  return { tank: TANK, path, fish: [{ position, velocity, role: 'me' }], arrows: [] };
}

function findBadBounce(attempt: Attempt, start: number[]): Failure | undefined {
  const picture = stranded(attempt, start);
  if (picture) return { message: 'no-bounce', picture };
  const fish = ownFish(attempt, start);
  const before = fish.velocity.length();
  const path = pathOf(fish, 40);
  if (path.some((place, step) => place.distanceTo(path[step - 1] ?? place) > 60)) return { message: 'jumps' };
  const depth = Math.max(...path.flatMap(({ x, y }) => [-x, -y, x - TANK.width, y - TANK.height]));
  const after = fish.velocity.length();
  if (depth > 8) return { message: 'late-bounce', values: { depth } };
  return after < before / 2 || after > before * 2 ? { message: 'changes-speed', values: { before, after } } : undefined;
}

function getsFree(id: string, walls: number[]): Check {
  return {
    id,
    run(attempt) {
      const message = stranded(attempt, OUTSIDE[0] ?? []) ? 'stuck' : 'others-stuck';
      for (const wall of walls) {
        const picture = stranded(attempt, OUTSIDE[wall] ?? []);
        if (picture) return { message, values: { wall: attempt.words('walls')[wall] }, picture };
      }
      return undefined;
    },
  };
}

export const checks: Check[] = [
  {
    id: 'bounces',
    run(attempt) {
      for (const [index, start] of HEADING_OUT.entries()) {
        const failure = findBadBounce(attempt, start);
        if (failure) return { ...failure, values: { ...failure.values, wall: attempt.words('walls')[index] } };
      }
      return findEarlyBounce(attempt);
    },
  },
  getsFree('side', [0, 1]),
  getsFree('level', [2, 3]),
];
