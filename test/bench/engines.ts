import Boids from 'boids';
import * as yuka from 'yuka';
import { Kernel } from '../../src/kernel/kernel.ts';
import { Flock } from '../../src/library/index.ts';
import { aquariumFrom, SIGHT, sideFor } from './starts.ts';

const usual = Flock.none;

/** Each takes a start, and returns something with `update`. */
export const engines = {
  kernel: (rows) => new Kernel(aquariumFrom(rows)),
  library: aquariumFrom,

  yuka(rows, cells) {
    const side = sideFor(rows.length);
    const entities = new yuka.EntityManager();
    entities.spatialIndex = new yuka.CellSpacePartitioning(side, 1, side, cells, 1, cells);
    const rules = [new yuka.SeparationBehavior(), new yuka.AlignmentBehavior(), new yuka.CohesionBehavior()];
    for (const [x, y, vx, vy] of rows) {
      const vehicle = new yuka.Vehicle();
      vehicle.position.set(x - side / 2, 0, y - side / 2);
      vehicle.velocity.set(vx, 0, vy);
      vehicle.rotation.fromEuler(0, Math.atan2(vx, vy), 0);
      Object.assign(vehicle, { maxSpeed: usual.maxSpeed, updateNeighborhood: true, neighborhoodRadius: SIGHT });
      for (const rule of rules) vehicle.steering.add(rule);
      entities.add(vehicle);
    }
    // Yuka fills its cells as it updates, so a step of no time puts every vehicle in one.
    entities.update(0);
    return { update: () => entities.update(1) };
  },

  boids(rows) {
    const flock = Boids({
      boids: 0,
      speedLimit: usual.maxSpeed,
      separationDistance: usual.separationRadius,
      alignmentDistance: SIGHT,
      cohesionDistance: SIGHT,
    });
    for (const row of rows) flock.boids.push([...row, 0, 0]);
    return { update: () => flock.tick() };
  },
};

/** Yuka tests every cell for every vehicle, so fine cells are slow too. It is given whichever of these suits it best. */
export function cellChoices(count) {
  return [1, 1.4, 2, 2.8].map((factor) => Math.round(factor * count ** 0.25));
}
