import { Random, type Species, Vector } from 'schooling';
import {
  type Attempt,
  answerChecks,
  at,
  type Check,
  drawable,
  fishIn,
  type Picture,
  pictureOf,
} from 'schooling/checks';

interface Case {
  wanted: Vector;
  min: number;
  max: number;
}

const me = at(100, 100, 2, 0);
const situationOf = ({ min, max }: Case) => ({ me, others: [], flock: { minSpeed: min, maxSpeed: max } });
const usual = (x: number, y: number): Case => ({ wanted: new Vector(x, y), min: 2, max: 5 });
const between = (low: number, value: number, high: number): number => Math.max(low, Math.min(high, value));
const expected = ({ wanted, min, max }: Case): Vector => wanted.withLength(between(min, wanted.length(), max));

/** What a fish gets when it is too slow and when it is too fast. */
const limits =
  (slow: (one: Case) => Vector, fast: (one: Case) => Vector) =>
  (one: Case): Vector =>
    one.wanted.length() < one.min ? slow(one) : one.wanted.length() > one.max ? fast(one) : one.wanted;
const clipped = ({ wanted, max }: Case): Vector =>
  new Vector(between(-max, wanted.x, max), between(-max, wanted.y, max));

function ask(attempt: Attempt): (one: Case) => Vector {
  const species = attempt.exported<Species>('steady-fish.ts', 'SteadyFish');
  return (one) => fishIn(situationOf(one), species).me.limitSpeed(one.wanted);
}

function picture(one: Case, yours: unknown, right?: unknown): Picture {
  const arrows: Picture['arrows'] = [
    { role: 'given', label: 'wanted', vector: one.wanted },
    ...(right ? [{ role: 'expected' as const, vector: drawable(right) }] : []),
    { role: 'yours', vector: drawable(yours) },
  ];
  return { ...pictureOf(situationOf(one)), arrows, rings: [one.min, one.max] };
}

const random = new Random(8);
const randomCase = (): Case => ({
  wanted: new Vector(Math.round(random.between(-14, 14)) / 2 || 0.5, Math.round(random.between(-6, 6)) / 2),
  min: Math.round(random.between(2, 6)) / 2,
  max: Math.round(random.between(7, 12)) / 2,
});

export const checks: Check[] = [
  ...answerChecks<Case>({
    ask,
    expected,
    picture,
    working: ({ wanted, min, max }) => ({ working: 'working', speed: wanted.length(), min, max }),
    mistakes: {
      unchanged: ({ wanted }) => wanted,
      'no-minimum': limits(({ wanted }) => wanted, expected),
      'no-maximum': limits(expected, ({ wanted }) => wanted),
      'by-component': [clipped, limits(expected, clipped)],
      'one-speed': [({ wanted, max }) => wanted.withLength(max), ({ wanted, min }) => wanted.withLength(min)],
      swapped: limits(
        ({ wanted, max }) => wanted.withLength(max),
        ({ wanted, min }) => wanted.withLength(min),
      ),
      multiplied: limits(
        ({ wanted, min }) => wanted.times(min),
        ({ wanted, max }) => wanted.times(max),
      ),
      'old-velocity': (one) => expected({ ...one, wanted: me.velocity }),
    },
    groups: {
      fast: [usual(6, -8)],
      slow: [usual(0.6, 0.8)],
      fine: [usual(-3, 1)],
      random: Array.from({ length: 40 }, randomCase),
    },
  }),
  {
    id: 'still',
    run(attempt) {
      const one = usual(0, 0);
      const yours = ask(attempt)(one);
      const speed = Math.hypot(yours.x, yours.y);
      const isMoving = speed > one.min - 1e-9 && speed < one.max + 1e-9;
      return isMoving
        ? undefined
        : { message: 'stays-still', values: { speed, min: one.min, max: one.max }, picture: picture(one, yours) };
    },
  },
];
