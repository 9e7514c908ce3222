import { Aquarium, Fish, Flock, Vector } from '../../../src/library/index.ts';

/** An aquarium from plain data, with each fish as [x, y, vx, vy]. */
export function aquariumOf({ current = [0, 0], ...world }, flocks) {
  const aquarium = new Aquarium({ ...world, current: new Vector(...current) });
  for (const { fish, ...options } of flocks) {
    const Kind = options.species ?? Fish;
    const made = fish?.map(([x, y, vx, vy]) => new Kind(new Vector(x, y), new Vector(vx, vy)));
    aquarium.add(new Flock({ ...options, fish: made }));
  }
  return aquarium;
}

export function stepped(aquarium, steps) {
  for (let step = 0; step < steps; step++) aquarium.update();
  return aquarium;
}

export const rowsOf = (flock) => flock.fish.map(({ position: p, velocity: v }) => [p.x, p.y, v.x, v.y]);
