import type { SourceFiles } from '../runner/program.ts';

/** A program like a student's, which a waiting worker runs for a moment. It is compiled when the worker is bundled. */
export const REHEARSAL_FILES: SourceFiles = {
  'rehearsal.ts': `import { Fish, Vector } from 'schooling';

export class Understudy extends Fish {
  cohesion(neighbours: Fish[]): Vector {
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.position.minus(this.position));
    return sum.dividedBy(neighbours.length + 1).times(this.flock.cohesion);
  }
}
`,
  'main.ts': `import { Aquarium, Flock, show, slider } from 'schooling';
import { Understudy } from './rehearsal';

const aquarium = new Aquarium();
aquarium.add(new Flock({ species: Understudy, count: slider('Fish', 1, 100, 100) }));
show(aquarium);
`,
};
