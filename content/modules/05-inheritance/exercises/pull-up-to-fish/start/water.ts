// The turn at the edge, as you wrote it in module 4.
import { Vector } from 'schooling';

export function turnAtEdge(position: Vector): Vector {
  let x = 0;
  let y = 0;
  if (position.x < 100) x = 0.1;
  if (position.x > 700) x = -0.1;
  if (position.y < 100) y = 0.1;
  if (position.y > 400) y = -0.1;
  return new Vector(x, y);
}
