import { Fish } from 'schooling';

export class Grid {
  readonly cellSize: number;
  // A Map finds a value by its key: here a list of fish, by '3,1'.
  private cells = new Map<string, Fish[]>();

  constructor(school: Fish[], cellSize: number) {
    this.cellSize = cellSize;
    for (const fish of school) {
      const column = Math.floor(fish.position.x / cellSize);
      const row = Math.floor(fish.position.y / cellSize);
      const cell = this.fishIn(column, row);
      this.cells.set(`${column},${row}`, [...cell, fish]);
    }
  }

  // The fish in one cell. An empty cell gives an empty list.
  fishIn(column: number, row: number): Fish[] {
    return this.cells.get(`${column},${row}`) ?? [];
  }
}
