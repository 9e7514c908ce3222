import type { Vector } from './vector.ts';
import { shortest, type Wrap } from './wrapping.ts';

/** One direction of the grid: which cell a coordinate is in. */
class Axis {
  readonly cells: number;
  private readonly start: number;
  private readonly cellSize: number;
  private readonly wraps: boolean;

  constructor(values: number[], cellSize: number, wrapSize: number | undefined) {
    let low = Infinity;
    let high = -Infinity;
    for (const value of values) {
      if (!Number.isFinite(value)) continue;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    const extent = wrapSize ?? (high > low ? high - low : 1);
    // A few strays far out in open water must not ask for millions of empty cells.
    const mostCells = Math.ceil(2 * Math.sqrt(values.length));
    this.cells = Math.max(1, Math.min(Math.floor(extent / cellSize), mostCells)) || 1;
    this.wraps = wrapSize !== undefined;
    this.start = this.wraps || low === Infinity ? 0 : low;
    this.cellSize = extent / this.cells;
  }

  /** The cell's number, counting on past the ends if the axis wraps. */
  place(value: number): number {
    const cell = Math.floor((value - this.start) / this.cellSize) || 0;
    if (!this.wraps) return Math.max(0, Math.min(this.cells - 1, cell));
    return Number.isSafeInteger(cell) ? cell : 0;
  }

  /** How many cells to search, from `place(value - radius)`. No cell is searched twice. */
  span(value: number, radius: number): number {
    if (2 * radius >= this.cells * this.cellSize && this.wraps) return this.cells;
    return Math.min(this.cells, this.place(value + radius) - this.place(value - radius) + 1);
  }

  cell(place: number): number {
    return ((place % this.cells) + this.cells) % this.cells;
  }
}

/**
 * Finds what is near a point without looking at everything.
 * Things are sorted into cells, and only the cells around the point are searched.
 * The grid holds the positions as they were when it was made.
 */
export class NeighbourGrid<Thing extends { position: Vector }> {
  private readonly columns: Axis;
  private readonly rows: Axis;
  private readonly cells: ({ thing: Thing; x: number; y: number }[] | undefined)[];
  private readonly wrap: Wrap | undefined;

  /** `cellSize` is best set to the radius that will be searched. Give `wrap` if opposite edges are joined. */
  constructor(things: readonly Thing[], cellSize: number, wrap?: Wrap) {
    const xs = things.map((thing) => thing.position.x);
    const ys = things.map((thing) => thing.position.y);
    this.wrap = wrap;
    this.columns = new Axis(xs, cellSize, wrap?.width);
    this.rows = new Axis(ys, cellSize, wrap?.height);
    this.cells = new Array(this.columns.cells * this.rows.cells).fill(undefined);
    for (const thing of things) {
      const { x, y } = thing.position;
      const index = this.index(this.columns.place(x), this.rows.place(y));
      this.cells[index] ??= [];
      this.cells[index].push({ thing, x, y });
    }
  }

  /** Everything closer to `position` than `radius`. */
  near(position: Vector, radius: number): Thing[] {
    const { columns, rows, wrap } = this;
    const left = columns.place(position.x - radius);
    const top = rows.place(position.y - radius);
    const across = columns.span(position.x, radius);
    const down = rows.span(position.y, radius);
    const found: Thing[] = [];
    for (let row = 0; row < down; row++) {
      for (let column = 0; column < across; column++) {
        const cell = this.cells[this.index(left + column, top + row)];
        if (!cell) continue;
        for (const { thing, x, y } of cell) {
          const dx = wrap ? shortest(x - position.x, wrap.width) : x - position.x;
          const dy = wrap ? shortest(y - position.y, wrap.height) : y - position.y;
          if (Math.sqrt(dx * dx + dy * dy) < radius) found.push(thing);
        }
      }
    }
    return found;
  }

  private index(column: number, row: number): number {
    return this.rows.cell(row) * this.columns.cells + this.columns.cell(column);
  }
}
