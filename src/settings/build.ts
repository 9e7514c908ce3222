import { keepOutOfObstacles } from '../library/boundaries.ts';
import {
  Aquarium,
  type AquariumOptions,
  Fish,
  Flock,
  type FlockOptions,
  Obstacle,
  type Species,
  Vector,
} from '../library/index.ts';
import type { FishRow, FlockSettings, Settings, WorldSettings } from './format.ts';
import { lineUp } from './formations.ts';

export function aquariumOptions({ current, obstacles: _rocks, ...rest }: WorldSettings): AquariumOptions {
  return { ...rest, current: new Vector(...current) };
}

export function flockOptions({
  fish: _start,
  formation: _formation,
  startSpeed: _speed,
  ...rest
}: FlockSettings): FlockOptions {
  return rest;
}

function obstaclesOf({ obstacles }: WorldSettings): Obstacle[] {
  return obstacles.map(({ x, y, radius }) => new Obstacle(new Vector(x, y), radius));
}

/** Adds fish at the given places, or in the flock's formation and clear of the rocks. */
function stock(aquarium: Aquarium, flock: Flock, settings: FlockSettings, world: WorldSettings): void {
  for (const [x, y, vx, vy] of settings.fish ?? lineUp(settings, world, aquarium.random)) {
    const fish = flock.add(new flock.species(new Vector(x, y), new Vector(vx, vy), flock.size));
    if (!settings.fish) keepOutOfObstacles(fish, aquarium);
  }
}

/** The aquarium that some settings describe, at step 0. */
export function buildAquarium({ seed, world, flocks }: Settings, species: Species = Fish): Aquarium {
  const aquarium = new Aquarium({ ...aquariumOptions(world), seed });
  aquarium.obstacles = obstaclesOf(world);
  for (const settings of flocks) {
    const flock = aquarium.add(new Flock({ ...flockOptions(settings), species, count: 0 }));
    stock(aquarium, flock, settings, world);
  }
  return aquarium;
}

/** Where the fish of each flock are now. */
export function fishRows({ flocks }: Aquarium): FishRow[][] {
  return flocks.map(({ fish }) => fish.map(({ position: p, velocity: v }) => [p.x, p.y, v.x, v.y]));
}

/** The same settings, starting from exactly these fish. */
export function withFish(settings: Settings, rows: FishRow[][]): Settings {
  const flocks = settings.flocks.map((flock, index) => ({
    ...flock,
    count: rows[index]?.length ?? 0,
    fish: rows[index] ?? [],
  }));
  return { ...settings, flocks };
}
