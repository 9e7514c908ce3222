import { Fish } from 'schooling';
import { Grid } from './grid';

export function neighboursOf(fish: Fish, grid: Grid): Fish[] {
  const column = Math.floor(fish.position.x / grid.cellSize);
  const row = Math.floor(fish.position.y / grid.cellSize);

  const neighbours: Fish[] = [];
  // This searches only the fish's own cell.
  for (const other of grid.fishIn(column, row)) {
    if (other !== fish && fish.canSee(other)) {
      neighbours.push(other);
    }
  }
  return neighbours;
}
