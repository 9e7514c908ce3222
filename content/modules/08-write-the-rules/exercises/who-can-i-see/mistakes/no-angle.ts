import { degrees, Fish } from 'schooling';
import { SchoolingFish } from './alignment';

export class WatchfulFish extends SchoolingFish {
  // Is the other fish inside the protected zone?
  isTooClose(other: Fish): boolean {
    const distance = this.position.distanceTo(other.position);
    return distance < this.flock.separationRadius;
  }

  // Is it inside the visual zone, and not in the blind spot?
  canSee(other: Fish): boolean {
    const offset = other.position.minus(this.position);
    const angle = Math.abs(this.velocity.angleTo(offset));
    const isNear = offset.length() < this.flock.sight;
    return isNear && angle <= this.flock.sightAngle / 2;
  }
}
