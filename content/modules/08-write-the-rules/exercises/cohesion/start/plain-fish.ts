import { Fish, Vector } from 'schooling';

// A fish that has forgotten all three rules.
// You will teach them to it again, one subclass at a time.
export class PlainFish extends Fish {
  separation(neighbours: Fish[]): Vector {
    return Vector.zero;
  }

  alignment(neighbours: Fish[]): Vector {
    return Vector.zero;
  }

  cohesion(neighbours: Fish[]): Vector {
    return Vector.zero;
  }
}
