import { Fish } from 'schooling';

export class Grid {
  readonly cellSize: number;
  // A Map finds a value by its key: here a list of fish, by '3,1'.
  private cells = new Map<string, Fish[]>();

  constructor(school: Fish[], cellSize: number) {
    this.cellSize = cellSize;
    this.fill(school);
  }

  // The fish in one cell. An empty cell gives an empty list.
  fishIn(column: number, row: number): Fish[] {
    return this.cells.get(`${column},${row}`) ?? [];
  }

  fill(school: Fish[]): void {
    this.cells.clear();
    for (const fish of school) {
      const column = Math.floor(fish.position.x / this.cellSize);
      const row = Math.floor(fish.position.y / this.cellSize);
      this.putInCell(fish, column, row);
    }
  }

  private putInCell(fish: Fish, column: number, row: number): void {
    const cell = this.fishIn(column, row);
    cell.push(fish);
    this.cells.set(`${column},${row}`, cell);
  }
}
