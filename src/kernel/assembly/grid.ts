import { four, fourFrom, greatest, least, minus, times } from './lanes';
import { newList, Shoal } from './shoal';
import { Edges, world } from './world';

/** A row's cells lie end to end in memory, so narrow cells cost nothing to cross, and fit the sight more closely. */
const CELLS_A_SIGHT: f32 = 6;

/** One direction of the grid. */
class Axis {
  start: f32 = 0;
  extent: f32 = 1;
  cells: i32 = 1;
  cellsAUnit: f32 = 1;
  /** The cells that `cover` found. If `last` is the smaller, they run over the edge and in from the other side. */
  first: i32 = 0;
  last: i32 = 0;

  measure(list: usize, end: usize, size: f32): void {
    this.start = 0;
    this.extent = size;
    if (world.edges === Edges.Wrap || end === 0) return;
    let low = v128.load32_splat(list);
    let high = low;
    for (let at: usize = 0; at < end; at += 16) {
      const values = fourFrom(list, at, end);
      low = f32x4.pmin(low, values);
      high = f32x4.pmax(high, values);
    }
    this.start = least(low);
    this.extent = max<f32>(greatest(high) - this.start, 1);
  }

  divide(cells: f32, most: i32): void {
    this.cells = max(1, min(i32(cells), most));
    this.cellsAUnit = f32(this.cells) / this.extent;
  }

  @inline
  cellsOf(values: v128): v128 {
    const cells = i32x4.trunc_sat_f32x4_s(times(minus(values, four(this.start)), four(this.cellsAUnit)));
    return i32x4.min_s(i32x4.max_s(cells, i32x4.splat(0)), i32x4.splat(this.cells - 1));
  }

  /** Finds the cells from `low` to `high`. Returns whether that crosses a wrapping edge. */
  @inline
  cover(low: f32, high: f32): bool {
    const size = this.extent;
    const crosses = world.edges === Edges.Wrap && (low < 0 || high >= size);
    const ends = this.cellsOf(
      f32x4(crosses && low < 0 ? low + size : low, crosses && high >= size ? high - size : high, 0, 0),
    );
    this.first = i32x4.extract_lane(ends, 0);
    this.last = i32x4.extract_lane(ends, 1);
    if (crosses && (high - low >= size || this.last >= this.first)) {
      this.first = 0;
      this.last = this.cells - 1;
    }
    return crosses;
  }
}

/** Keeps a flock sorted by cell, row after row, so that the fish near any place are a few unbroken runs. */
export class Grid {
  columns: Axis = new Axis();
  rows: Axis = new Axis();
  /** What `search` found: pairs of places, from `runs` up to `runsEnd`. */
  runs: usize;
  runsEnd: usize = 0;
  crossesEdge: bool = false;

  private mostCells: i32;
  private mostRows: i32;
  /** The place of each cell's first fish, and then the end of the last. */
  private starts: usize;
  private cellOfFish: usize;

  constructor(count: i32) {
    const mostCells = 3 * count + 1;
    const mostRows = 2 * i32(sqrt<f32>(f32(count))) + 1;
    this.mostCells = mostCells;
    this.mostRows = mostRows;
    this.starts = newList(mostCells + 1);
    this.cellOfFish = newList(count);
    this.runs = newList(4 * mostRows);
  }

  @inline
  startOf(row: i32, column: i32): usize {
    return load<u32>(this.starts + usize(row * this.columns.cells + column) * 4);
  }

  /** A counting sort: count each cell's fish, add the counts up, and deal the fish out. */
  sort(from: Shoal, into: Shoal, sight: f32): void {
    const end = from.end;
    const starts = this.starts;
    const cellOfFish = this.cellOfFish;
    const columns = this.columns;
    const rows = this.rows;
    columns.measure(from.x, end, world.width);
    rows.measure(from.y, end, world.height);
    rows.divide(rows.extent / sight, this.mostRows);
    columns.divide((CELLS_A_SIGHT * columns.extent) / sight, this.mostCells / rows.cells);

    for (let at: usize = 0; at < end; at += 16) {
      const rowStart = i32x4.mul(rows.cellsOf(v128.load(from.y + at)), i32x4.splat(columns.cells));
      const cell = i32x4.add(rowStart, columns.cellsOf(v128.load(from.x + at)));
      v128.store(cellOfFish + at, i32x4.add(i32x4.shl(cell, 2), i32x4.splat(i32(starts))));
    }
    const startsEnd = starts + usize(rows.cells * columns.cells + 1) * 4;
    memory.fill(starts, 0, startsEnd - starts);
    for (let at: usize = 0; at < end; at += 4) {
      const cell = load<u32>(cellOfFish + at);
      store<u32>(cell, load<u32>(cell) + 4);
    }
    let total: u32 = 0;
    for (let cell = starts; cell < startsEnd; cell += 4) {
      total += load<u32>(cell);
      store<u32>(cell, total);
    }
    // Dealing from the back leaves each cell's count at its start.
    for (let at = end; at > 0; ) {
      at -= 4;
      const cell = load<u32>(cellOfFish + at);
      const to = load<u32>(cell) - 4;
      store<u32>(cell, to);
      into.copyFish(from, at, to);
    }
    into.end = end;
  }

  /** Fills `runs` with every fish in the box, each once, and some that are just outside it. */
  search(left: f32, right: f32, top: f32, bottom: f32): void {
    const columns = this.columns;
    const rows = this.rows;
    const crossesSide = columns.cover(left, right);
    this.crossesEdge = rows.cover(top, bottom) || crossesSide;
    const isSplit = columns.last < columns.first;
    let run = this.runs;
    for (let row = rows.first; ; row = row + 1 === rows.cells ? 0 : row + 1) {
      store<u32>(run, this.startOf(row, columns.first));
      if (isSplit) {
        store<u32>(run, this.startOf(row, columns.cells), 4);
        run += 8;
        store<u32>(run, this.startOf(row, 0));
      }
      store<u32>(run, this.startOf(row, columns.last + 1), 4);
      run += 8;
      if (row === rows.last) break;
    }
    this.runsEnd = run;
  }

  searchAround(x: f32, y: f32, radius: f32): void {
    this.search(x - radius, x + radius, y - radius, y + radius);
  }
}
