import { Fish, Vector } from 'schooling';

const HOME = new Vector(320, 200);

export class HomeFish extends Fish {
  // A rule: steer towards home.
  goHome(): Vector {
    const strength = 1;
    const arrow = HOME.minus(this.position);
    return arrow.times(strength);
  }

  steer(neighbours: Fish[]): Vector {
    return this.goHome();
  }
}
