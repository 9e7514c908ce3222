import * as z from 'zod/mini';
import { Aquarium, Flock, type Role } from '../library/index.ts';

// The settings file is a stored format: add keys, and never change what one means.

export const FORMAT = 'schooling-settings';
export const VERSION = 1;
export const MOST_MEGABYTES = 20;
export const MOST_FLOCKS = 12;
export const MOST_FISH = 200_000;
export const MOST_OBSTACLES = 200;
export const LONGEST_NAME = 60;

export const EDGES = ['turn', 'bounce', 'wrap', 'open'] as const;
export const ROLES = ['prey', 'hunter'] as const;
export const SEPARATION_MODES = ['sum', 'mean', 'inverse'] as const;
export const FORMATIONS = ['random', 'cluster', 'ring', 'grid', 'line'] as const;

// The upper limits are far past any use. They are there so that no sum can overflow.
const between = (min: number, max: number): z.ZodMiniNumber<number> => z.number().check(z.gte(min), z.lte(max));
const whole = (max: number): z.ZodMiniNumberFormat => z.int().check(z.gte(0), z.lte(max));
const distance = between(0, 100_000);
const strength = between(0, 100);
const speed = between(0, 1000);
const place = between(-1e12, 1e12);
const component = between(-10_000, 10_000);

const world = z.object({
  width: between(1, 100_000),
  height: between(1, 100_000),
  edges: z.enum(EDGES),
  margin: distance,
  edgeTurn: strength,
  timeStep: between(0.001, 100),
  current: z.tuple([component, component]),
  obstacles: z.array(z.object({ x: place, y: place, radius: between(1, 100_000) })).check(z.maxLength(MOST_OBSTACLES)),
});

const flock = z.object({
  name: z.string().check(z.maxLength(LONGEST_NAME)),
  role: z.enum(ROLES),
  count: whole(MOST_FISH),
  colour: z.string().check(z.regex(/^#[0-9a-fA-F]{6}$/)),
  size: between(1, 1000),
  formation: z.enum(FORMATIONS),
  startSpeed: z.nullable(speed),
  sight: distance,
  sightAngle: between(0, 360),
  maxNeighbours: z.nullable(whole(MOST_FISH)),
  separationRadius: distance,
  separationMode: z.enum(SEPARATION_MODES),
  separation: strength,
  alignment: strength,
  cohesion: strength,
  flee: strength,
  chase: strength,
  minSpeed: speed,
  maxSpeed: speed,
  maxTurn: between(0, 180),
  catchRadius: distance,
  fish: z.optional(z.array(z.tuple([place, place, component, component])).check(z.maxLength(MOST_FISH))),
});

/** A file as it may be written, with keys left out. */
export const settingsFile = z.object({
  $schema: z.optional(z.string()),
  format: z.optional(z.enum([FORMAT])),
  version: z.optional(z.int().check(z.gte(1), z.lte(VERSION))),
  seed: z.optional(whole(2 ** 32 - 1)),
  world: z.optional(z.partial(world)),
  flocks: z.optional(z.array(z.partial(flock)).check(z.maxLength(MOST_FLOCKS))),
  /** Written by `schooling simulate --json`, and ignored on reading. */
  statistics: z.optional(z.unknown()),
});

export type SettingsFile = z.infer<typeof settingsFile>;
export type WorldSettings = z.infer<typeof world>;
export type FlockSettings = z.infer<typeof flock>;
export type FishRow = [x: number, y: number, vx: number, vy: number];

/** Settings with nothing left out. */
export interface Settings {
  seed: number;
  world: WorldSettings;
  flocks: FlockSettings[];
}

export function usualWorld(): WorldSettings {
  const { current, ...rest } = new Aquarium();
  return world.parse({ ...rest, current: [current.x, current.y] });
}

export function usualFlock(role: Role = 'prey'): FlockSettings {
  const { fish: _none, ...rest } = new Flock({ role });
  return flock.parse({ ...rest, formation: 'random', startSpeed: null });
}

/** Fills in what a file leaves out. */
export function withDefaults({ seed = 1, world, flocks = [{}] }: SettingsFile): Settings {
  return {
    seed,
    world: Object.assign(usualWorld(), world),
    flocks: flocks.map((given) =>
      Object.assign(usualFlock(given.role), given, given.fish && { count: given.fish.length }),
    ),
  };
}

export function fishCount({ flocks }: Settings): number {
  return flocks.reduce((sum, { count }) => sum + count, 0);
}
