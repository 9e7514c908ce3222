import { Axis } from './grid-axis.ts';
import type { Vector } from './vector.ts';
import { shortest, type Wrap } from './wrapping.ts';

/** From this many on, it pays to arrange the work for the processor and not for the reader. */
export const LARGE_SCHOOL = 1000;

/** The inside of the grid: flat lists sorted by cell, row after row, so that a search makes no objects. */
export class SortedCells<Thing extends { position: Vector }> {
  readonly things: Thing[];
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** The places in those lists that the last search found. */
  readonly found: Int32Array;
  /** The tank's size, if the last search may have reached over a wrapping edge. */
  crossed: Wrap | undefined;

  private readonly columns: Axis;
  private readonly rows: Axis;
  /** The place of each cell's first thing, and then the end of the last. */
  private readonly starts: Int32Array;
  private readonly wrap: Wrap | undefined;
  private readonly hasStrays: boolean;

  constructor(things: readonly Thing[], cellSize: number, wrap: Wrap | undefined) {
    const count = things.length;
    const [xs, ys] = [new Float64Array(count), new Float64Array(count)];
    things.forEach(({ position }, index) => {
      xs[index] = position.x;
      ys[index] = position.y;
    });
    // A row's cells lie end to end, so narrow ones cost nothing to cross, and fit a search more closely.
    const columns = new Axis(xs, count < LARGE_SCHOOL ? cellSize : cellSize / 4, wrap?.width);
    const rows = new Axis(ys, cellSize, wrap?.height);
    this.columns = columns;
    this.rows = rows;
    this.wrap = wrap;
    this.hasStrays = columns.hasStrays || rows.hasStrays;
    this.things = things.slice();
    this.xs = new Float64Array(count);
    this.ys = new Float64Array(count);
    this.found = new Int32Array(count);

    // A counting sort: count each cell's things, add the counts up, and deal the things out from the back.
    const starts = new Int32Array(columns.cells * rows.cells + 1);
    const cellOf = new Int32Array(count);
    for (let index = 0; index < count; index++) {
      const cell = rows.cell(rows.place(ys[index] ?? 0)) * columns.cells + columns.cell(columns.place(xs[index] ?? 0));
      cellOf[index] = cell;
      starts[cell] = (starts[cell] ?? 0) + 1;
    }
    for (let cell = 1; cell < starts.length; cell++) starts[cell] = (starts[cell] ?? 0) + (starts[cell - 1] ?? 0);
    for (let index = count - 1; index >= 0; index--) {
      const cell = cellOf[index] ?? 0;
      const place = (starts[cell] ?? 0) - 1;
      starts[cell] = place;
      this.things[place] = things[index] as Thing;
      this.xs[place] = xs[index] ?? 0;
      this.ys[place] = ys[index] ?? 0;
    }
    this.starts = starts;
  }

  /** Fills the start of `found` with everything closer than `radius`, and returns how many that is. */
  search(position: Vector, radius: number): number {
    const { columns, rows, starts, wrap } = this;
    const left = columns.cell(columns.place(position.x - radius));
    const right = left + columns.span(position.x, radius);
    const top = rows.place(position.y - radius);
    const bottom = top + rows.span(position.y, radius);
    let count = 0;
    this.crossed = wrap && (this.hasStrays || !isWithin(position, radius, wrap)) ? wrap : undefined;
    for (let row = top; row < bottom; row++) {
      const first = rows.cell(row) * columns.cells;
      const end = starts[first + Math.min(right, columns.cells)] ?? 0;
      count = this.searchRun(starts[first + left] ?? 0, end, position, radius, count);
      if (right <= columns.cells) continue;
      count = this.searchRun(starts[first] ?? 0, starts[first + right - columns.cells] ?? 0, position, radius, count);
    }
    return count;
  }

  private searchRun(start: number, end: number, { x, y }: Vector, radius: number, foundSoFar: number): number {
    const { xs, ys, found, crossed } = this;
    const limit = radius * Math.abs(radius);
    let count = foundSoFar;
    for (let place = start; place < end; place++) {
      let dx = (xs[place] ?? 0) - x;
      let dy = (ys[place] ?? 0) - y;
      if (crossed !== undefined) {
        dx = shortest(dx, crossed.width);
        dy = shortest(dy, crossed.height);
      }
      // No `if`: a processor cannot guess who is near, and each wrong guess costs more than this write.
      found[count] = place;
      count += +(dx * dx + dy * dy < limit);
    }
    return count;
  }
}

function isWithin({ x, y }: Vector, margin: number, { width, height }: Wrap): boolean {
  return x >= margin && y >= margin && x + margin <= width && y + margin <= height;
}
