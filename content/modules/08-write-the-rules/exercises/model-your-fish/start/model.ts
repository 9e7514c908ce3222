import { Fish, Vector } from 'schooling';

export class SchoolingFish extends Fish {
  separation(neighbours: Fish[]): Vector {
    return super.separation(neighbours);
  }

  alignment(neighbours: Fish[]): Vector {
    return super.alignment(neighbours);
  }

  cohesion(neighbours: Fish[]): Vector {
    return super.cohesion(neighbours);
  }
}
