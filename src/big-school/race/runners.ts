import { Kernel } from '../../kernel/kernel.ts';
import { keepInTank } from '../../library/boundaries.ts';
import { Aquarium, Fish, Flock } from '../../library/index.ts';
import type { Runner } from './heats.ts';

const SIGHT = 50;
/** With this much water each, a fish has about 20 others within sight, however many there are. */
const WATER_A_FISH = (Math.PI * SIGHT ** 2) / 20;
const TIMING_MS = 400;
const BATCH_MS = 20;

/** The rules are worked out in full, at no strength. If the fish gathered, a quick runner would get the harder work. */
export function scatteredSchool(count: number): Aquarium {
  const side = Math.sqrt(count * WATER_A_FISH);
  const aquarium = new Aquarium({ width: side, height: side, edges: 'bounce' });
  aquarium.add(new Flock({ count, sight: SIGHT, separation: 0, alignment: 0, cohesion: 0 }));
  return aquarium;
}

/** A step by a loop in a loop. It tests the distance first, as anyone would who wanted it quick. */
export function stepByAllPairs(aquarium: Aquarium): void {
  const school = aquarium.fish;
  const before = school.map(({ position, velocity }) => new Fish(position, velocity));
  for (const [index, fish] of school.entries()) {
    const neighbours: Fish[] = [];
    for (const other of before) {
      const isNear = fish.position.distanceTo(other.position) < SIGHT;
      if (isNear && other !== before[index] && fish.canSee(other)) neighbours.push(other);
    }
    fish.update(neighbours);
    keepInTank(fish, aquarium);
  }
}

function stepperFor(runner: Runner, aquarium: Aquarium): () => void {
  if (runner === 'pairs') return () => stepByAllPairs(aquarium);
  const engine = runner === 'kernel' ? new Kernel(aquarium) : aquarium;
  return () => engine.update();
}

/** Milliseconds a step. Browsers blur their clocks, so steps are timed in batches, and the best batch counts. */
export function timeRunner(runner: Runner, count: number): number {
  const step = stepperFor(runner, scatteredSchool(count));
  let best = Infinity;
  for (const began = performance.now(); performance.now() - began < TIMING_MS; ) {
    const batchBegan = performance.now();
    let steps = 0;
    for (; steps === 0 || performance.now() - batchBegan < BATCH_MS; steps++) step();
    best = Math.min(best, (performance.now() - batchBegan) / steps);
  }
  return best;
}
