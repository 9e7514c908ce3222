import type { Aquarium } from './aquarium.ts';
import type { Fish } from './fish.ts';
import { Random } from './random.ts';

/** Numbers that describe the prey in an aquarium. Each is 0 where there is nothing to average. */
export interface Statistics {
  count: number;
  meanSpeed: number;
  speedDeviation: number;
  /** Over all pairs of fish, or over a sample when there are more than `EXACT_DISTANCE_LIMIT`. */
  meanDistance: number;
  distanceDeviation: number;
  /** 1 when all swim the same way, near 0 when they swim every way. */
  order: number;
}

/** With more fish than this, distances come from a seeded sample of pairs. */
export const EXACT_DISTANCE_LIMIT = 2000;
const SAMPLED_PAIRS = 200_000;

/** A running mean and population deviation, by Welford's method. */
class Tally {
  mean = 0;
  private count = 0;
  private squares = 0;

  add(value: number): void {
    const change = value - this.mean;
    this.mean += change / ++this.count;
    this.squares += change * (value - this.mean);
  }

  get deviation(): number {
    return this.count === 0 ? 0 : Math.sqrt(this.squares / this.count);
  }
}

/** How well the fish agree on a direction: 1 when all swim the same way, near 0 when they swim every way. */
export function order(fish: readonly { velocity: { x: number; y: number } }[]): number {
  let x = 0;
  let y = 0;
  for (const { velocity } of fish) {
    const speed = Math.hypot(velocity.x, velocity.y);
    if (speed === 0) continue;
    x += velocity.x / speed;
    y += velocity.y / speed;
  }
  return fish.length === 0 ? 0 : Math.hypot(x, y) / fish.length;
}

/** Measures the prey in an aquarium as it is now. */
export function statistics(aquarium: Aquarium): Statistics {
  const prey = aquarium.fish.filter((fish) => fish.flock.role === 'prey');
  const speeds = new Tally();
  for (const fish of prey) speeds.add(fish.velocity.length());
  const distances = tallyDistances(prey, aquarium);
  return {
    count: prey.length,
    meanSpeed: speeds.mean,
    speedDeviation: speeds.deviation,
    meanDistance: distances.mean,
    distanceDeviation: distances.deviation,
    order: order(prey),
  };
}

function tallyDistances(fish: Fish[], aquarium: Aquarium): Tally {
  const tally = new Tally();
  const addPair = (a: Fish | undefined, b: Fish | undefined): void => {
    if (a && b && a !== b) tally.add(aquarium.offset(a.position, b.position).length());
  };
  if (fish.length <= EXACT_DISTANCE_LIMIT) {
    for (let i = 0; i < fish.length; i++) {
      for (let j = 0; j < i; j++) addPair(fish[i], fish[j]);
    }
    return tally;
  }
  // Its own numbers, so that measuring never changes the run.
  const random = new Random(aquarium.seed);
  const anyFish = (): Fish | undefined => fish[Math.floor(random.between(0, fish.length))];
  for (let pair = 0; pair < SAMPLED_PAIRS; pair++) addPair(anyFish(), anyFish());
  return tally;
}
