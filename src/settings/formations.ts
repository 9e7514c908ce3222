import { type Random, Vector } from '../library/index.ts';
import type { FishRow, FlockSettings, WorldSettings } from './format.ts';
import { settled } from './portable.ts';

/** Where one fish starts, and the unit vector that it heads along. */
type Formation = (index: number, count: number, world: WorldSettings, random: Random) => [Vector, Vector];

const RIGHT = new Vector(1, 0);
const middleOf = ({ width, height }: WorldSettings): Vector => new Vector(width / 2, height / 2);

const FORMATIONS: Record<FlockSettings['formation'], Formation> = {
  // The same numbers in the same order as `Aquarium.add`, so a file and a student's program start from one picture.
  random: (_index, _count, { width, height }, random) => [
    new Vector(random.between(0, width), random.between(0, height)),
    random.direction(),
  ],
  cluster(_index, _count, world, random) {
    const reach = (Math.min(world.width, world.height) / 5) * Math.sqrt(random.next());
    return [middleOf(world).plus(random.direction().times(reach)), random.direction()];
  },
  ring(index, count, world, random) {
    const outwards = Vector.fromAngle((2 * Math.PI * index) / count);
    const radius = Math.min(world.width, world.height) * random.between(0.27, 0.33);
    return [middleOf(world).plus(outwards.times(radius)), outwards.rotated(Math.PI / 2)];
  },
  grid(index, count, { width, height }, random) {
    const columns = Math.min(count, Math.ceil(Math.sqrt((count * width) / height)));
    const [x, y] = [
      ((index % columns) + 0.5) / columns,
      (Math.floor(index / columns) + 0.5) / Math.ceil(count / columns),
    ];
    return [new Vector(x * width, y * height), random.direction()];
  },
  line: (index, count, { width, height }, random) => [
    new Vector(width * random.between(0.19, 0.21), (height * (index + 0.5)) / count),
    RIGHT,
  ],
};

export function startSpeedOf({ startSpeed, minSpeed, maxSpeed }: FlockSettings): number {
  return startSpeed ?? (minSpeed + maxSpeed) / 2;
}

/** The fish that a flock's formation starts with. */
export function lineUp(flock: FlockSettings, world: WorldSettings, random: Random): FishRow[] {
  return Array.from({ length: flock.count }, (_, index) => {
    const [position, heading] = FORMATIONS[flock.formation](index, flock.count, world, random);
    const velocity = heading.times(startSpeedOf(flock));
    return [settled(position.x), settled(position.y), settled(velocity.x), settled(velocity.y)];
  });
}
