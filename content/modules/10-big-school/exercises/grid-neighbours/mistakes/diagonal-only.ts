import { Fish } from 'schooling';
import { Grid } from './grid';

export function neighboursOf(fish: Fish, grid: Grid): Fish[] {
  const column = Math.floor(fish.position.x / grid.cellSize);
  const row = Math.floor(fish.position.y / grid.cellSize);

  const neighbours: Fish[] = [];
  for (let step = -1; step <= 1; step++) {
    for (const other of grid.fishIn(column + step, row + step)) {
      if (other !== fish && fish.canSee(other)) {
        neighbours.push(other);
      }
    }
  }
  return neighbours;
}
