/** One direction of the grid: which cell a coordinate is in. */
export class Axis {
  readonly cells: number;
  /** Whether any value lies beyond the ends of an axis that wraps. */
  readonly hasStrays: boolean;
  private readonly start: number;
  private readonly cellSize: number;
  private readonly wraps: boolean;

  constructor(values: Float64Array, cellSize: number, wrapSize: number | undefined) {
    let low = Infinity;
    let high = -Infinity;
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? 0;
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
    this.hasStrays = wrapSize !== undefined && (low < 0 || high > wrapSize);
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
    if (cell >= 0 && cell < this.cells) return cell | 0;
    if (!this.wraps) return Math.max(0, Math.min(this.cells - 1, cell));
    return Number.isSafeInteger(cell) ? cell : 0;
  }

  /** How many cells to search, from `place(value - radius)`. No cell is searched twice. */
  span(value: number, radius: number): number {
    if (2 * radius >= this.cells * this.cellSize && this.wraps) return this.cells;
    return Math.min(this.cells, this.place(value + radius) - this.place(value - radius) + 1);
  }

  cell(place: number): number {
    if (place >= 0 && place < this.cells) return place;
    return ((place % this.cells) + this.cells) % this.cells;
  }
}
