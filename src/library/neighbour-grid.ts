import { SortedCells } from './sorted-cells.ts';
import type { Vector } from './vector.ts';
import type { Wrap } from './wrapping.ts';

/**
 * Finds what is near a point without looking at everything.
 * Things are sorted into cells, and only the cells around the point are searched.
 * The grid holds the positions as they were when it was made.
 */
export class NeighbourGrid<Thing extends { position: Vector }> {
  private readonly cells: SortedCells<Thing>;

  /** `cellSize` is best set to the radius that will be searched. Give `wrap` if opposite edges are joined. */
  constructor(things: readonly Thing[], cellSize: number, wrap?: Wrap) {
    this.cells = new SortedCells(things, cellSize, wrap);
  }

  /** Everything closer to `position` than `radius`. */
  near(position: Vector, radius: number): Thing[] {
    const { things, found } = this.cells;
    const count = this.cells.search(position, radius);
    return Array.from(found.subarray(0, count), (place) => things[place] as Thing);
  }
}
