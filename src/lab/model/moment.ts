import { Vector } from '../../library/index.ts';
import type { Point } from '../../runner/protocol.ts';
import type { FishRow, Settings } from '../../settings/format.ts';

export const MOST_LAB_FISH = 5000;

/** The pointer, while it draws fish in or frightens them. */
export interface Lure extends Point {
  kind: 'attract' | 'scare';
}

export interface Flake extends Point {
  /** The step at which it dissolves. */
  until: number;
}

export interface FishState extends Point {
  id: number;
  /** An index into the settings' flocks. */
  flock: number;
  vx: number;
  vy: number;
  tailBeat: number;
}

/** All there is to know about the tank at one step. A run can go on from any moment, and none is ever changed. */
export interface Moment {
  step: number;
  settings: Settings;
  /** Packed `FishState`s, by rising id. */
  fish: Float64Array;
  nextId: number;
  food: Flake[];
  lure: Lure | undefined;
  /** Where prey was caught on the way to this moment. */
  catches: Point[];
}

const STRIDE = 7;

export function pack(fish: FishState[]): Float64Array {
  const packed = new Float64Array(fish.length * STRIDE);
  for (const [index, { id, flock, x, y, vx, vy, tailBeat }] of fish.entries())
    packed.set([id, flock, x, y, vx, vy, tailBeat], index * STRIDE);
  return packed;
}

function unpackOne(packed: Float64Array, index: number): FishState {
  const at = index * STRIDE;
  return {
    id: packed[at] ?? 0,
    flock: packed[at + 1] ?? 0,
    x: packed[at + 2] ?? 0,
    y: packed[at + 3] ?? 0,
    vx: packed[at + 4] ?? 0,
    vy: packed[at + 5] ?? 0,
    tailBeat: packed[at + 6] ?? 0,
  };
}

export const countOf = ({ fish }: Moment): number => fish.length / STRIDE;

export function fishOf(moment: Moment): FishState[] {
  return Array.from({ length: countOf(moment) }, (_, index) => unpackOne(moment.fish, index));
}

export function findFish(moment: Moment, id: number): FishState | undefined {
  let [low, high] = [0, countOf(moment)];
  while (low < high) {
    const middle = (low + high) >> 1;
    const found = moment.fish[middle * STRIDE] ?? 0;
    if (found === id) return unpackOne(moment.fish, middle);
    if (found < id) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

export function rowsOf(moment: Moment): FishRow[][] {
  const rows = moment.settings.flocks.map((): FishRow[] => []);
  for (const { flock, x, y, vx, vy } of fishOf(moment)) rows[flock]?.push([x, y, vx, vy]);
  return rows;
}

/** The middle of the school. If it has split, the middle of the larger part, and not the empty water between. */
export function schoolCentre(moment: Moment): Vector | undefined {
  const { world, flocks } = moment.settings;
  const everyone = fishOf(moment);
  const prey = everyone.filter(({ flock }) => flocks[flock]?.role === 'prey');
  const school = (prey.length > 0 ? prey : everyone).map(({ x, y }) => new Vector(x, y));
  const reach = Math.max(world.width, world.height) * 0.6;
  const stride = Math.ceil(school.length / 16);
  const groups = school
    .filter((_, index) => index % stride === 0)
    .map((scout) => school.filter((other) => other.distanceTo(scout) < reach));
  const [largest] = groups.sort((a, b) => b.length - a.length);
  return largest?.reduce((sum, place) => sum.plus(place), Vector.zero).dividedBy(largest.length);
}
