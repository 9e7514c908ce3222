import { Vector } from 'schooling';

export class Fish {
  maxSpeed: number = 3;

  // A plain fish does not steer. A species can override this.
  steer(everyone: Fish[]): Vector {
    return Vector.zero;
  }

  isHunter(): boolean {
    return false;
  }
}
