import { labText } from '#text/lab.ts';
import { formatCount } from '../../i18n/numbers.ts';
import { fill } from '../../i18n/template.ts';
import { keepOutOfObstacles } from '../../library/boundaries.ts';
import { Random, type Role, Vector } from '../../library/index.ts';
import { wrapped } from '../../library/wrapping.ts';
import type { Point } from '../../runner/protocol.ts';
import { buildAquarium, fishRows } from '../../settings/build.ts';
import {
  type FishRow,
  type FlockSettings,
  fishCount,
  MOST_FLOCKS,
  MOST_OBSTACLES,
  type Settings,
  type WorldSettings,
} from '../../settings/format.ts';
import { lineUp, startSpeedOf } from '../../settings/formations.ts';
import { LivingTank } from './living-tank.ts';
import { type FishState, fishOf, MOST_LAB_FISH, type Moment, pack, schoolCentre } from './moment.ts';
import { changeFlock, newFlock } from './settings-edits.ts';

// Everything that can be done to a running tank. Each takes a moment, and gives one at the same step.

const ROCK_RADIUS = 40;
const PINCH = 8;
const MOST_FLAKES = 160;
const FLAKE_LIFE = 1200;

/** The lab has no room for that. The message is for the reader. */
export class LimitError extends Error {}
export class TooManyFish extends LimitError {}

export function checkRoom(settings: Settings): Settings {
  const count = fishCount(settings);
  if (count <= MOST_LAB_FISH) return settings;
  throw new TooManyFish(fill(labText.limits.fish, { count: formatCount(count) }));
}

/** Seeded by the moment, so the same edits at the same steps give the same run. */
const randomFor = ({ settings, step, nextId }: Moment): Random =>
  new Random(settings.seed + 7919 * step + 104_729 * nextId);

function withRows(moment: Moment, flock: number, rows: FishRow[]): Moment {
  const added = rows.map(([x, y, vx, vy], index) => ({
    id: moment.nextId + index,
    flock,
    x,
    y,
    vx,
    vy,
    tailBeat: x + y,
  }));
  return { ...moment, fish: pack([...fishOf(moment), ...added]), nextId: moment.nextId + rows.length };
}

function keeping(moment: Moment, stays: (fish: FishState) => boolean): Moment {
  return { ...moment, fish: pack(fishOf(moment).filter(stays)) };
}

function clearOfRocks(moment: Moment): Moment {
  if (moment.settings.world.obstacles.length === 0) return moment;
  const tank = new LivingTank(moment);
  for (const fish of tank.fish.keys()) keepOutOfObstacles(fish, tank.aquarium);
  return tank.moment();
}

export function firstMoment(settings: Settings): Moment {
  const empty: Moment = { step: 0, settings, fish: pack([]), nextId: 1, food: [], lure: undefined, catches: [] };
  return fishRows(buildAquarium(checkRoom(settings))).reduce(
    (moment, rows, flock) => withRows(moment, flock, rows),
    empty,
  );
}

/** The fish that are there swim on. A new count adds fish, or takes the newest away. */
export function setFlock(moment: Moment, index: number, change: Partial<FlockSettings>): Moment {
  const changed = { ...moment, settings: checkRoom(changeFlock(moment.settings, index, change)) };
  const { world, flocks } = changed.settings;
  const flock = flocks[index];
  if (!flock || change.count === undefined) return changed;
  const members = fishOf(moment).filter((fish) => fish.flock === index);
  const firstToGo = members[flock.count];
  if (firstToGo) return keeping(changed, (fish) => fish.flock !== index || fish.id < firstToGo.id);
  const rows = lineUp({ ...flock, count: flock.count - members.length, formation: 'random' }, world, randomFor(moment));
  const middle = new Vector(world.width / 2, world.height / 2);
  const shift = (world.edges === 'open' && schoolCentre(moment)?.minus(middle)) || Vector.zero;
  return clearOfRocks(
    withRows(
      changed,
      index,
      rows.map(([x, y, vx, vy]) => [x + shift.x, y + shift.y, vx, vy]),
    ),
  );
}

export function setWorld(moment: Moment, change: Partial<WorldSettings>): Moment {
  const world = { ...moment.settings.world, ...change };
  const changed = { ...moment, settings: { ...moment.settings, world } };
  if (change.obstacles) return clearOfRocks(changed);
  if (moment.settings.world.edges !== 'open' || world.edges === 'open') return changed;
  // The school may be miles from the glass that has just come back.
  const shift = new Vector(world.width / 2, world.height / 2).minus(schoolCentre(moment) ?? Vector.zero);
  const home = (fish: FishState): FishState => ({
    ...fish,
    x: wrapped(fish.x + shift.x, world.width),
    y: wrapped(fish.y + shift.y, world.height),
  });
  return clearOfRocks({ ...changed, fish: pack(fishOf(moment).map(home)) });
}

export function addFlock(moment: Moment, role: Role, count?: number): Moment {
  const { flocks } = moment.settings;
  if (flocks.length >= MOST_FLOCKS) throw new LimitError(fill(labText.limits.flocks, { most: MOST_FLOCKS }));
  const flock = newFlock(moment.settings, role);
  const settings = { ...moment.settings, flocks: [...flocks, flock] };
  return setFlock({ ...moment, settings }, flocks.length, { count: count ?? flock.count });
}

export function removeFlock(moment: Moment, index: number): Moment {
  const fish = fishOf(moment).flatMap((one) =>
    one.flock === index ? [] : { ...one, flock: one.flock - Number(one.flock > index) },
  );
  return {
    ...moment,
    settings: { ...moment.settings, flocks: moment.settings.flocks.toSpliced(index, 1) },
    fish: pack(fish),
  };
}

/** The fish joins the `preferred` flock if that has the role, or else the first that has, or else a new one. */
export function addFish(moment: Moment, role: Role, at: Point, preferred: number): Moment {
  const { flocks } = moment.settings;
  const index = flocks[preferred]?.role === role ? preferred : flocks.findIndex((flock) => flock.role === role);
  const flock = flocks[index];
  if (!flock) return addFish(addFlock(moment, role, 0), role, at, preferred);
  const { x, y } = randomFor(moment).direction().times(startSpeedOf(flock));
  const settings = checkRoom(changeFlock(moment.settings, index, { count: flock.count + 1 }));
  return clearOfRocks(withRows({ ...moment, settings }, index, [[at.x, at.y, x, y]]));
}

export function removeFish(moment: Moment, { id, flock }: FishState): Moment {
  const count = Math.max(0, (moment.settings.flocks[flock]?.count ?? 0) - 1);
  return keeping({ ...moment, settings: changeFlock(moment.settings, flock, { count }) }, (fish) => fish.id !== id);
}

export function addRock(moment: Moment, { x, y }: Point): Moment {
  const { obstacles } = moment.settings.world;
  if (obstacles.length >= MOST_OBSTACLES) throw new LimitError(fill(labText.limits.rocks, { most: MOST_OBSTACLES }));
  return setWorld(moment, { obstacles: [...obstacles, { x: Math.round(x), y: Math.round(y), radius: ROCK_RADIUS }] });
}

export function addFood(moment: Moment, { x, y }: Point): Moment {
  const random = new Random(randomFor(moment).between(0, 2 ** 31) + moment.food.length);
  const pinch = Array.from({ length: PINCH }, () => ({
    x: x + random.between(-18, 18),
    y: y + random.between(-18, 18),
    until: moment.step + FLAKE_LIFE,
  }));
  return { ...moment, food: [...moment.food, ...pinch].slice(-MOST_FLAKES) };
}

/** Takes out the fish, the rocks and the food. The flocks keep their numbers, ready for new fish. */
export function emptied(moment: Moment): Moment {
  const { seed, world, flocks } = moment.settings;
  const settings = {
    seed,
    world: { ...world, obstacles: [] },
    flocks: flocks.map(({ fish: _start, ...flock }) => ({ ...flock, count: 0 })),
  };
  return { ...moment, settings, fish: pack([]), food: [] };
}
