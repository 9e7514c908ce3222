import { loadExercise } from '../../src/course/exercise.ts';

/** Module 8's finished fish, with all three rules written by the student, 200 of them. */
export function twoHundredFish() {
  const { files } = loadExercise('alignment').solution;
  const main = files['main.ts'].replace(/count: \d+,\s+sight: \d+/, 'count: 200');
  if (main === files['main.ts']) throw new Error('Expected a count and a sight in the alignment exercise’s main.ts.');
  return { ...files, 'main.ts': main };
}

/** 3,000 fish with one rule of the student's own, in so much water that each starts with about 20 in range. */
export const CROWD = `import { Aquarium, Fish, Flock, show, Vector } from 'schooling';

class Herring extends Fish {
  cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.position);
    return sum.dividedBy(neighbours.length).minus(this.position).times(0.0005);
  }
}

const aquarium = new Aquarium({ width: 1372, height: 858, edges: 'wrap' });
aquarium.add(new Flock({ species: Herring, count: 3000, sight: 50, size: 12 }));
show(aquarium);
`;
