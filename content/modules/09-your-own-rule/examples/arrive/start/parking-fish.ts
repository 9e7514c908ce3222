import { Fish, Vector } from 'schooling';

const TARGET = new Vector(320, 200);

export class ParkingFish extends Fish {
  arrive(target: Vector): Vector {
    const toTarget = target.minus(this.position);
    // Far away, it wants top speed. Near, it wants less.
    const top = this.flock.maxSpeed;
    const wanted = toTarget.times(0.02).limited(top);
    return wanted.times(0.05);
  }

  steer(neighbours: Fish[]): Vector {
    return this.arrive(TARGET);
  }
}
