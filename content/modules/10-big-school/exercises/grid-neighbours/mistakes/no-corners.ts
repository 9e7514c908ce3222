import { Fish } from 'schooling';
import { Grid } from './grid';

export function neighboursOf(fish: Fish, grid: Grid): Fish[] {
  const column = Math.floor(fish.position.x / grid.cellSize);
  const row = Math.floor(fish.position.y / grid.cellSize);

  const neighbours: Fish[] = [];
  for (const [c, r] of [
    [column, row],
    [column - 1, row],
    [column + 1, row],
    [column, row - 1],
    [column, row + 1],
  ]) {
    for (const other of grid.fishIn(c, r)) {
      if (other !== fish && fish.canSee(other)) {
        neighbours.push(other);
      }
    }
  }
  return neighbours;
}
