import { Aquarium, Flock } from '../library/index.ts';
import { Run } from '../runner/worker/run.ts';
import { restartIds } from '../runner/worker/tags.ts';

const STEPS = 10;

/** Swims the library's own fish for a moment. The engine has then compiled all that a student's first step needs. */
export function rehearse(): void {
  const run = new Run({}, { seed: 1 }, {});
  const aquarium = new Aquarium();
  aquarium.add(new Flock({ count: 100 }));
  run.show(aquarium);
  for (let step = 0; step < STEPS; step++) run.record([]);
  restartIds();
}
