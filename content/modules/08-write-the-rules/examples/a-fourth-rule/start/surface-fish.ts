import { Fish, random, Vector } from 'schooling';

export class SurfaceFish extends Fish {
  lift: number = random(0.02, 0.1);

  rise(): Vector {
    return new Vector(0, -this.lift);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours);
  }
}
