import type { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const [tank] = attempt.start().scenes as unknown as {
    fish: { neighbours: object[]; steer(all: object[]): Vector }[];
  }[];
  const fish = tank?.fish[0];
  if (!tank || !fish) return false;
  const alone = fish.steer(tank.fish);
  const ignoresEveryone = alone.equals(fish.steer([]));
  fish.neighbours = tank.fish.slice(1, 6);
  return ignoresEveryone && !alone.equals(fish.steer(tank.fish));
});
