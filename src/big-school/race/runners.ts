import { Kernel } from '../../kernel/kernel.ts';
import { Aquarium, Fish, Flock } from '../../library/index.ts';
import type { Runner } from './heats.ts';

const SIGHT = 50;
/** With this much water each, a fish has about 20 others within sight, however many there are. */
const WATER_A_FISH = (Math.PI * SIGHT ** 2) / 20;
const TIMING_MS = 160;
const BATCH_MS = 20;
/** After many more steps the fish would have crowded together, and a quick runner would get harder work. */
const MOST_STEPS = 40;

export function scatteredSchool(count: number): Aquarium {
  const side = Math.sqrt(count * WATER_A_FISH);
  const aquarium = new Aquarium({ width: side, height: side, margin: 20 });
  aquarium.add(new Flock({ count, sight: SIGHT }));
  return aquarium;
}

/** A step by a loop in a loop. It tests the distance first, as anyone would who wanted it quick. */
export function stepByAllPairs({ fish: school }: Aquarium): void {
  const before = school.map(({ position, velocity }) => new Fish(position, velocity));
  for (const [index, fish] of school.entries()) {
    const neighbours: Fish[] = [];
    for (const other of before) {
      const isNear = fish.position.distanceTo(other.position) < SIGHT;
      if (isNear && other !== before[index] && fish.canSee(other)) neighbours.push(other);
    }
    fish.update(neighbours);
  }
}

function stepperFor(runner: Runner, aquarium: Aquarium): () => void {
  if (runner === 'pairs') return () => stepByAllPairs(aquarium);
  const engine = runner === 'kernel' ? new Kernel(aquarium) : aquarium;
  return () => engine.update();
}

/** Milliseconds a step. Browsers blur their clocks, so steps are timed in batches, and the best batch counts. */
export function timeRunner(runner: Runner, count: number): number {
  let best = Infinity;
  for (const began = performance.now(); performance.now() - began < TIMING_MS; ) {
    let [steps, spent] = [0, 0];
    while (spent < BATCH_MS) {
      const step = stepperFor(runner, scatteredSchool(count));
      const [runBegan, last] = [performance.now(), steps + MOST_STEPS];
      for (; steps < last && spent + performance.now() - runBegan < BATCH_MS; steps++) step();
      spent += performance.now() - runBegan;
    }
    best = Math.min(best, spent / steps);
  }
  return best;
}
