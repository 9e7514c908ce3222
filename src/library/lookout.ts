import type { Fish } from './fish.ts';
import { NeighbourGrid } from './neighbour-grid.ts';
import { Vector } from './vector.ts';
import type { Wrap } from './wrapping.ts';

/** Tells each fish who it can see, from the positions at the start of a step. */
export class Lookout {
  private readonly grid: NeighbourGrid<Fish>;
  private readonly wrap: Wrap | undefined;

  constructor(everyone: Fish[], cellSize: number, wrap: Wrap | undefined) {
    this.grid = new NeighbourGrid(everyone, cellSize, wrap);
    this.wrap = wrap;
  }

  /**
   * Calls `act` with the mates and foes that `fish` sees.
   *
   * For as long as `act` runs, a fish seen across a wrapping edge stands where it seems to be, just outside the tank.
   * That makes `other.position.minus(this.position)` right everywhere, and `other` is still the real fish.
   */
  look(fish: Fish, act: (mates: Fish[], foes: Fish[]) => void): void {
    const { flock } = fish;
    const moved: [Fish, Vector][] = [];
    const mates: Fish[] = [];
    const foes: Fish[] = [];
    try {
      for (const other of this.grid.near(fish.position, flock.sight)) {
        const isMate = other.flock === flock;
        if (other === fish || (!isMate && other.flock.role === flock.role)) continue;
        const seemsToBe = this.nearestImage(other.position, fish.position);
        if (seemsToBe !== other.position) {
          moved.push([other, other.position]);
          other.position = seemsToBe;
        }
        if (fish.canSee(other)) (isMate ? mates : foes).push(other);
      }
      act(nearest(mates, fish.position, flock.maxNeighbours), foes);
    } finally {
      for (const [other, position] of moved) other.position = position;
    }
  }

  private nearestImage(position: Vector, seenFrom: Vector): Vector {
    if (!this.wrap) return position;
    const { width, height } = this.wrap;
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
