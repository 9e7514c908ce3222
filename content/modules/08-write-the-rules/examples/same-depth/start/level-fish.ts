import { Fish, Vector } from 'schooling';

export class LevelFish extends Fish {
  sameDepth(neighbours: Fish[]): Vector {
    // 1. A fish that is alone does not steer.
    if (neighbours.length === 0) return Vector.zero;
    // 2. Add up.
    let sum = 0;
    for (const other of neighbours) {
      sum = sum + other.position.y;
    }
    // 3. Divide, to get the mean.
    const meanDepth = sum / neighbours.length;
    // 4. What it wants, minus what it has.
    const gap = new Vector(0, meanDepth);
    // 5. Multiply by a strength.
    return gap.times(0.004);
  }
}
