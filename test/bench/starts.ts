import { fastStepper } from '../../src/kernel/kernel.ts';
import { Aquarium, Fish, Flock, Vector } from '../../src/library/index.ts';

export const SIGHT = 50;
const NEIGHBOURS = 20;
const STEPS_TO_FORM = 600;

/** The side of the square in which `count` scattered fish have about 20 others within sight. */
export const sideFor = (count) => Math.round(Math.sqrt((count * Math.PI * SIGHT ** 2) / NEIGHBOURS));

function aquariumWith(count, options) {
  const aquarium = new Aquarium({ width: sideFor(count), height: sideFor(count), edges: 'wrap' });
  aquarium.add(new Flock({ sight: SIGHT, ...options }));
  return aquarium;
}

/** Our engines run the whole model: a blind spot, wrapping edges and speed limits. */
export function aquariumFrom(rows) {
  const fish = rows.map(([x, y, vx, vy]) => new Fish(new Vector(x, y), new Vector(vx, vy)));
  return aquariumWith(rows.length, { fish });
}

/** The seeded start that every engine gets, as [x, y, vx, vy] rows. */
export function startOf(count, state) {
  const aquarium = aquariumWith(count, { count });
  if (state === 'formed') fastStepper(aquarium)(STEPS_TO_FORM);
  return aquarium.fish.map(({ position: p, velocity: v }) => [p.x, p.y, v.x, v.y]);
}
