import { Fish } from 'schooling';
import { Grid } from './grid';

export function neighboursOf(fish: Fish, grid: Grid): Fish[] {
  const column = Math.floor(fish.position.x / grid.cellSize);
  const row = Math.floor(fish.position.y / grid.cellSize);

  const neighbours: Fish[] = [];
  for (let c = column - 1; c <= column + 1; c++) {
    for (let r = row - 1; r <= row + 1; r++) {
      for (const other of grid.fishIn(c, r)) {
        if (other !== fish && fish.canSee(other)) {
          neighbours.push(other);
        }
      }
    }
  }
  return neighbours;
}
