import { Fish, Vector } from 'schooling';
import { PlainFish } from './plain-fish';

export class GatheringFish extends PlainFish {
  // Steer towards the centre of the neighbours.
  cohesion(neighbours: Fish[]): Vector {
    let x = 0;
    let y = 0;
    for (const { position } of neighbours) {
      x += (position.x - this.position.x) / neighbours.length;
      y += (position.y - this.position.y) / neighbours.length;
    }
    return new Vector(x, y).times(this.flock.cohesion);
  }
}
