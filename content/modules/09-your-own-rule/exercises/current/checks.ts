import { type Species, Vector } from 'schooling';
import { type Attempt, type Check, formatPoint, isNear } from 'schooling/checks';

const FILE = 'drifting-fish.ts';
const PLACES = Array.from(
  { length: 160 },
  (_, index) => new Vector(20 + 40 * (index % 16), 20 + 40 * Math.floor(index / 16)),
);

const waterOf = (attempt: Attempt) => attempt.exported<(place: Vector) => Vector>(FILE, 'waterAt');
const fastest = (attempt: Attempt): Vector =>
  [...PLACES].sort((a, b) => waterOf(attempt)(b).length() - waterOf(attempt)(a).length())[0] ?? Vector.zero;

export const checks: Check[] = [
  {
    id: 'field',
    run(attempt) {
      const [first = Vector.zero, ...rest] = PLACES.map((place) => waterOf(attempt)(place));
      if (rest.some((water) => !isNear(water, first))) return undefined;
      return { message: isNear(first, Vector.zero) ? 'still-water' : 'same-everywhere' };
    },
  },
  {
    id: 'gentle',
    run(attempt) {
      const place = fastest(attempt);
      const speed = waterOf(attempt)(place).length();
      return speed <= 3 + 1e-9 ? undefined : { message: 'too-fast', values: { place: formatPoint(place), speed } };
    },
  },
  {
    id: 'carried',
    needsEarlier: true,
    run(attempt) {
      const [place, velocity] = [fastest(attempt), new Vector(1, 0.5)];
      const fish = new (attempt.exported<Species>(FILE, 'DriftingFish'))(place, velocity);
      fish.swim();
      if (!isNear(fish.velocity, velocity)) return { message: 'pushed' };
      const drift = fish.position.minus(place).minus(velocity);
      if ([place, place.plus(velocity)].some((where) => isNear(drift, waterOf(attempt)(where)))) return undefined;
      if (!isNear(waterOf(attempt)(place), waterOf(attempt)(place))) return { message: 'never-the-same' };
      return { message: drift.length() < 1e-9 ? 'not-carried' : 'wrong-drift' };
    },
  },
];
