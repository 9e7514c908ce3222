import { type Fish, type Pen, type Species, Vector } from 'schooling';
import {
  type Check,
  findDrowning,
  findMisdrawn,
  isNear,
  looksAlike,
  schoolChecks,
  shapesOf,
  type Trial,
} from 'schooling/checks';

const starter = {
  draw(p: Pen): void {
    p.fill('white');
    p.triangle(10, 0, -8, 5, -8, -5);
  },
};

/** Whether a fish of the trial ever moves otherwise than a fish of the plain kind would have, in its place. */
function steersDifferently(trial: Trial, Plain: Species): boolean {
  for (let round = 0; round < 30; round++) {
    // A rule may be about the pointer, so it comes and goes.
    const { fish: school } = trial
      .point(round % 3 > 0 ? new Vector(320, 200) : undefined, round % 3 > 1)
      .step(20).aquarium;
    for (const fish of school) {
      const twin = Object.assign(new Plain(fish.position, fish.velocity), { flock: fish.flock, foes: fish.foes });
      const neighbours = school.filter((other) => other !== fish && fish.canSee(other));
      twin.update(neighbours);
      fish.update(neighbours);
      if (!isNear(fish.velocity, twin.velocity)) return true;
    }
  }
  return false;
}

export const checks: Check[] = [
  {
    id: 'look',
    run(attempt) {
      const MyFish = attempt.exported<Species>('my-fish.ts', 'MyFish');
      const fishAt = (place: Vector): Fish => new MyFish(place, new Vector(2, 0));
      return looksAlike(shapesOf(fishAt(Vector.zero)), shapesOf(starter))
        ? { message: 'same-look' }
        : findMisdrawn(fishAt);
    },
  },
  {
    id: 'rule',
    run(attempt) {
      const plain = attempt.exported<Species>('alignment.ts', 'SchoolingFish');
      return steersDifferently(attempt.start(), plain) ? undefined : { message: 'no-rule' };
    },
  },
  ...schoolChecks({ order: 0.5, company: 4 }).map(
    (check): Check => ({
      ...check,
      run(attempt) {
        const failure = check.run(attempt);
        return failure && { ...failure, ...findDrowning(attempt) };
      },
    }),
  ),
];
