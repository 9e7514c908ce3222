import { radians } from './angles.ts';
import { type Fish, usualCanSee } from './fish.ts';
import { LARGE_SCHOOL, SortedCells } from './sorted-cells.ts';
import { Vector } from './vector.ts';
import { shortest, type Wrap } from './wrapping.ts';

/** Nearer than this to the rim of the view, rounding could decide, so `canSee` itself is asked. */
const DOUBT = 1e-9;

/** Tells each fish who it can see, from the positions at the start of a step. */
export class Lookout {
  /** Everyone, in turn. A large school goes by place, so that a fish's neighbours are still in the processor's cache. */
  readonly queue: Fish[];
  private readonly cells: SortedCells<Fish>;
  private readonly wrap: Wrap | undefined;
  /** The fish that stand outside the tank just now, and where they belong. */
  private readonly moved: [Fish, Vector][] = [];
  private readonly kept: Int32Array;
  /** Gathered here and then copied, which is quicker than growing a new list for each fish. */
  private readonly mates: Fish[] = [];
  private angle = 360;
  private cosOfHalfAngle = -1;

  constructor(everyone: Fish[], cellSize: number, wrap: Wrap | undefined) {
    this.cells = new SortedCells(everyone, cellSize, wrap);
    this.wrap = wrap;
    this.kept = new Int32Array(everyone.length);
    this.queue = everyone.length < LARGE_SCHOOL ? everyone : this.cells.things;
  }

  /**
   * Updates `fish` with the mates and foes that it sees.
   *
   * For as long as that takes, a fish seen across a wrapping edge stands where it seems to be, just outside the tank.
   * That makes `other.position.minus(this.position)` right everywhere, and `other` is still the real fish.
   */
  update(fish: Fish): void {
    try {
      const mates = this.look(fish);
      fish.update(nearest(mates, fish.position, fish.flock.maxNeighbours));
    } finally {
      while (this.moved.length > 0) {
        const [other, position] = this.moved.pop() as [Fish, Vector];
        other.position = position;
      }
    }
  }

  /** Sets the fish's foes, and returns its mates. */
  private look(fish: Fish): Fish[] {
    const { flock, position } = fish;
    const { things, found } = this.cells;
    const near = this.cells.search(position, flock.sight);
    const inView = fish.canSee === usualCanSee ? this.keepInView(fish, near) : undefined;
    const count = inView ?? near;
    const places = inView === undefined ? found : this.kept;
    const isByEdge = this.cells.crossed !== undefined;
    const { mates } = this;
    let mateCount = 0;
    const foes: Fish[] = [];
    for (let index = 0; index < count; index++) {
      const other = things[places[index] ?? 0] as Fish;
      const isMate = other.flock === flock;
      if (other === fish || (!isMate && other.flock.role === flock.role)) continue;
      if (isByEdge) this.moveNextTo(other, position);
      if (inView === undefined && !fish.canSee(other)) continue;
      if (isMate) mates[mateCount++] = other;
      else foes.push(other);
    }
    // Most fish see no foe, step after step. A new list for each would be more for the garbage collector to carry.
    if (foes.length > 0 || fish.foes.length > 0) fish.foes = foes;
    return mates.slice(0, mateCount);
  }

  /**
   * The angle test of `canSee` with both sides squared, which needs no arctangent, no root and no new vector.
   * Fills `kept` with the seen among those that the search found, and returns how many. In any doubt, it gives up.
   */
  private keepInView({ position, velocity, flock }: Fish, count: number): number | undefined {
    const { found, xs, ys, crossed } = this.cells;
    const { kept } = this;
    const { x, y } = velocity;
    const limit = this.sightLimit(flock.sightAngle) * (x * x + y * y);
    const doubt = DOUBT * (x * x + y * y);
    let keptCount = 0;
    for (let index = 0; index < count; index++) {
      const place = found[index] ?? 0;
      let dx = (xs[place] ?? 0) - position.x;
      let dy = (ys[place] ?? 0) - position.y;
      if (crossed !== undefined) {
        dx = shortest(dx, crossed.width);
        dy = shortest(dy, crossed.height);
      }
      const squared = dx * dx + dy * dy;
      const ahead = x * dx + y * dy;
      const margin = ahead * Math.abs(ahead) - limit * squared;
      if (!(Math.abs(margin) >= doubt * squared)) return undefined;
      kept[keptCount] = place;
      keptCount += +(margin >= 0);
    }
    return keptCount;
  }

  private sightLimit(angle: number): number {
    if (angle !== this.angle) {
      this.angle = angle;
      // A negative angle sees nobody. NaN leaves that to `canSee`.
      this.cosOfHalfAngle = angle >= 0 ? Math.cos(radians(Math.min(angle, 360) / 2)) : Number.NaN;
    }
    return this.cosOfHalfAngle * Math.abs(this.cosOfHalfAngle);
  }

  private moveNextTo(other: Fish, seenFrom: Vector): void {
    const seemsToBe = this.nearestImage(other.position, seenFrom);
    if (seemsToBe === other.position) return;
    this.moved.push([other, other.position]);
    other.position = seemsToBe;
  }

  private nearestImage(position: Vector, seenFrom: Vector): Vector {
    if (!this.wrap) return position;
    const { width, height } = this.wrap;
    if (Math.abs(position.x - seenFrom.x) < width / 2 && Math.abs(position.y - seenFrom.y) < height / 2)
      return position;
    const x = width * Math.round((position.x - seenFrom.x) / width);
    const y = height * Math.round((position.y - seenFrom.y) / height);
    return x === 0 && y === 0 ? position : new Vector(position.x - x, position.y - y);
  }
}

function nearest(fish: Fish[], to: Vector, most: number | null): Fish[] {
  if (most === null || fish.length <= most) return fish;
  return fish
    .map((other) => ({ other, distance: other.position.distanceTo(to) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ other }) => other);
}
