import { degrees, type Species, Vector } from 'schooling';
import {
  type Attempt,
  answerChecks,
  at,
  type Check,
  fishIn,
  type Picture,
  pictureOf,
  randomSituations,
  type Situation,
} from 'schooling/checks';

const flock = { sight: 60, sightAngle: 240, separationRadius: 20 };
const seeing = (x: number, y: number): Situation => ({
  me: at(100, 100, 2, 0),
  others: [at(100 + x, 100 + y, 1, 1)],
  flock,
});

function measured({ me, others: [other = me], flock: { sight = 0, sightAngle = 0, separationRadius = 0 } }: Situation) {
  const offset = other.position.minus(me.position);
  const distance = offset.length();
  const angle = degrees(me.velocity.angleTo(offset));
  return {
    me,
    other,
    offset,
    distance,
    angle,
    sight,
    separationRadius,
    half: sightAngle / 2,
    isNear: distance < sight,
  };
}

const formula =
  (test: (facts: ReturnType<typeof measured>) => boolean) =>
  (situation: Situation): boolean =>
    test(measured(situation));

const asking = (method: 'canSee' | 'isTooClose') => (attempt: Attempt) => {
  const species = attempt.exported<Species>('watchful-fish.ts', 'WatchfulFish');
  return (situation: Situation): unknown => {
    const {
      me,
      others: [other = me],
    } = fishIn(situation, species);
    const answer = me[method](other);
    // An `if` with no `else` returns nothing, and that works as false.
    return answer ?? false;
  };
};

function picture(situation: Situation, _yours: unknown, expected: unknown): Picture {
  const { sight, half } = measured(situation);
  return { ...pictureOf(situation, () => expected === true), sight: { radius: sight, angle: 2 * half } };
}

// On the very rim of a zone, < and <= would disagree. Both are right.
const random = randomSituations(70, 90, (numbers) => ({
  sight: Math.round(numbers.between(5, 9)) * 10,
  sightAngle: Math.round(numbers.between(3, 11)) * 30,
  separationRadius: Math.round(numbers.between(3, 8)) * 5,
}))
  .map((situation) => ({ ...situation, others: situation.others.slice(0, 1) }))
  .filter(
    formula(({ distance, angle, sight, separationRadius, half }) =>
      [distance - sight, distance - separationRadius, Math.abs(angle) - half].every((gap) => Math.abs(gap) > 0.01),
    ),
  )
  .slice(0, 60);

const within = (from: Vector, to: Vector, half: number): boolean => Math.abs(degrees(from.angleTo(to))) <= half;

export const checks: Check[] = [
  ...answerChecks<Situation>({
    ask: asking('isTooClose'),
    expected: formula(({ distance, separationRadius }) => distance < separationRadius),
    picture,
    mistakes: {
      'never-close': () => false,
      'close-reversed': formula(({ distance, separationRadius }) => distance > separationRadius),
      'close-uses-sight': formula(({ isNear }) => isNear),
    },
    groups: { close: [seeing(12, -9), seeing(36, 15), ...random] },
  }),
  ...answerChecks<Situation>({
    ask: asking('canSee'),
    expected: formula(({ isNear, angle, half }) => isNear && Math.abs(angle) <= half),
    picture,
    working(situation) {
      const { distance, sight, angle, half } = measured(situation);
      return { working: 'working', distance, sight, angle: Math.round(Math.abs(angle)), half };
    },
    mistakes: {
      'sees-nobody': () => false,
      'no-angle': formula(({ isNear }) => isNear),
      'no-distance': formula(({ angle, half }) => Math.abs(angle) <= half),
      either: formula(({ isNear, angle, half }) => isNear || Math.abs(angle) <= half),
      'not-halved': formula(({ isNear, angle, half }) => isNear && Math.abs(angle) <= 2 * half),
      'one-sided': formula(({ isNear, angle, half }) => isNear && angle <= half),
      'looks-backwards': formula(
        ({ isNear, me, offset, half }) => isNear && within(me.velocity, offset.times(-1), half),
      ),
      'fixed-direction': formula(({ isNear, offset, half }) => isNear && within(new Vector(1, 0), offset, half)),
      'headings-subtracted': formula(
        ({ isNear, me, offset, half }) => isNear && Math.abs(degrees(offset.heading() - me.velocity.heading())) <= half,
      ),
      'compares-velocities': formula(
        ({ isNear, me, other, half }) => isNear && within(me.velocity, other.velocity, half),
      ),
    },
    groups: {
      distance: [seeing(40, 0), seeing(72, 21)],
      angle: [seeing(-40, 9), seeing(-32, -24), seeing(-9, 40), seeing(-9, -40)],
      random,
    },
  }),
];
