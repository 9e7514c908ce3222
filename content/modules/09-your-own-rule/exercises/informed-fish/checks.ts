import { type Fish, Vector } from 'schooling';
import { type Attempt, type Check, pictureOfTank, type Trial } from 'schooling/checks';

type Informed = Fish & { isInformed: boolean };

const FILE = 'informed-fish.ts';

function withShare(attempt: Attempt, value: number, seed = 1): Trial {
  const [slider] = attempt.start().sliders;
  return attempt.start({ seed, sliders: slider ? { [slider.label]: { value, start: slider.start } } : {} });
}

const schoolOf = (trial: Trial): Informed[] => trial.aquarium.fish as Informed[];

const meanOf = (values: number[]): number => values.reduce((sum, one) => sum + one, 0) / values.length;

/** Beside a neighbour that is far too close, the usual steering is long, and the pull must be all that is different. */
function keepsUsualSteering(attempt: Attempt): boolean {
  const [fish, ...others] = schoolOf(withShare(attempt, 0.4));
  if (!fish) return true;
  const crowd = others
    .slice(0, 6)
    .map((other) => Object.assign(other, { position: fish.position.plus(new Vector(9, 6)) }));
  const [knowing = Vector.zero, unaware = Vector.zero] = [true, false].map((isInformed) =>
    Object.assign(fish, { isInformed }).steer(crowd),
  );
  return knowing.distanceTo(unaware) <= 0.6;
}

export const checks: Check[] = [
  {
    id: 'share',
    run(attempt) {
      for (const share of [0.2, 0.7]) {
        const schools = [1, 2, 3, 4].map((seed) => schoolOf(withShare(attempt, share, seed)));
        const school = schools.flat();
        const found = school.filter(({ isInformed }) => isInformed).length / school.length;
        const isAllOrNone = schools.every((one) => new Set(one.map(({ isInformed }) => isInformed)).size === 1);
        if (isAllOrNone && found > 0 && found < 1) return { message: 'all-or-none' };
        if (found === 0) return { message: 'nobody' };
        if (Math.abs(found - share) > 0.12)
          return { message: 'wrong-share', values: { share, percent: Math.round(100 * found) } };
      }
      return undefined;
    },
  },
  {
    id: 'pull',
    run(attempt) {
      const toFood = attempt.exported<Vector>(FILE, 'FOOD').minus(new Vector(200, 300));
      const [knowing = Vector.zero, unaware = Vector.zero] = [true, false].map((isInformed) => {
        const fish = new (attempt.exported<new (position: Vector, velocity: Vector) => Informed>(FILE, 'InformedFish'))(
          new Vector(200, 300),
          toFood.withLength(1),
        );
        return Object.assign(fish, { isInformed }).steer([]);
      });
      if (unaware.length() > 0) return { message: 'everyone-knows' };
      if (knowing.length() === 0) return { message: 'no-pull' };
      if (Math.abs(knowing.angleTo(toFood)) >= 0.3) return { message: 'wrong-way' };
      if (knowing.length() > 0.6) return { message: 'too-hard', values: { length: knowing.length() } };
      return keepsUsualSteering(attempt) ? undefined : { message: 'loses-school' };
    },
  },
  {
    id: 'follows',
    needsEarlier: true,
    run(attempt) {
      const [trial, food] = [withShare(attempt, 0.4).step(150), attempt.exported<Vector>(FILE, 'FOOD')];
      const means: number[] = [];
      // From the 10th second to the 15th, unless the school is plainly staying by the food before that.
      const isSettled = (): boolean => means.length >= 10 && means.slice(-10).every((one) => one < 120);
      while (means.length < 50 && !isSettled())
        means.push(
          meanOf(schoolOf(trial.step(15)).flatMap((fish) => (fish.isInformed ? [] : fish.position.distanceTo(food)))),
        );
      const distance = Math.round(meanOf(means.slice(isSettled() ? -10 : -20)));
      return distance < 150
        ? undefined
        : { message: 'not-followed', values: { distance }, picture: pictureOfTank(trial.aquarium) };
    },
  },
];
