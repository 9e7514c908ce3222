import { degrees, Fish } from 'schooling';
import { SchoolingFish } from './alignment';

export class WatchfulFish extends SchoolingFish {
  // Is the other fish inside the protected zone?
  isTooClose(other: Fish): boolean {
    return false;
  }

  // Is it inside the visual zone, and not in the blind spot?
  canSee(other: Fish): boolean {
    return false;
  }
}
