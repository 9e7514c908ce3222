import { type Fish, Vector } from 'schooling';
import {
  answerChecks,
  at,
  type Check,
  drawable,
  fishIn,
  formatPoint,
  pictureOf,
  type Situation,
} from 'schooling/checks';

type Curious = Fish & Record<'seek' | 'fleeFrom', (place: Vector) => unknown>;

const around = (x: number, y: number, maxSpeed = 4): Situation => ({
  me: at(200, 200, 2, 1),
  others: [at(200 + x, 200 + y, 0, 0)],
  flock: { maxSpeed },
});

function checksFor(method: 'seek' | 'fleeFrom', groups: Record<string, Situation[]>): Check[] {
  const formula =
    (steering: (way: Vector, wanted: Vector, velocity: Vector) => Vector, reach = method === 'seek' ? Infinity : 120) =>
    ({ me, others: [other = me], flock }: Situation): Vector => {
      const way = other.position.minus(me.position).times(method === 'seek' ? 1 : -1);
      return way.length() < reach ? steering(way, way.withLength(flock.maxSpeed ?? 0), me.velocity) : Vector.zero;
    };
  const right = (_way: Vector, wanted: Vector, velocity: Vector): Vector => wanted.minus(velocity).times(0.05);
  return answerChecks<Situation>({
    ask: (attempt) => (situation) => {
      const {
        me,
        others: [other = me],
      } = fishIn(situation, attempt.exported('curious-fish.ts', 'CuriousFish'));
      return (me as Curious)[method](other.position);
    },
    expected: formula(right),
    mistakes: {
      'no-steering': () => Vector.zero,
      reversed: formula((way, wanted, velocity) => right(way, wanted.times(-1), velocity)),
      'pull-only': formula((_way, wanted) => wanted.times(0.05)),
      'no-speed': formula((way, _wanted, velocity) => right(way, way, velocity)),
      'no-strength': formula((_way, wanted, velocity) => wanted.minus(velocity)),
      ...(method === 'fleeFrom' && {
        'seek-reversed': [120, Infinity].map((reach) =>
          formula((_way, wanted, velocity) => wanted.plus(velocity).times(0.05), reach),
        ),
      }),
      'always-afraid': formula(right, Infinity),
    },
    groups,
    working({ me, others: [other = me], flock }) {
      const way = other.position.minus(me.position).times(method === 'seek' ? 1 : -1);
      const wanted = formatPoint(way.withLength(flock.maxSpeed ?? 0));
      return { working: `working-${method}`, way: formatPoint(way), distance: way.length(), wanted };
    },
    picture(situation, yours, expected) {
      const picture = pictureOf(situation);
      const fish = picture.fish.map((one, index) =>
        index === 0 ? one : { ...one, role: method === 'seek' ? ('food' as const) : ('hunter' as const) },
      );
      return {
        ...picture,
        fish,
        arrows: [
          { role: 'expected', vector: drawable(expected) },
          { role: 'yours', vector: drawable(yours) },
        ],
      };
    },
  });
}

export const checks: Check[] = [
  ...checksFor('seek', { seek: [around(0, -80), around(-300, 40), around(30, 40, 2.5), around(2, -1)] }),
  ...checksFor('fleeFrom', {
    flee: [around(0, -80), around(60, 80, 2.5), around(-1, 2), around(-115, 0)],
    safe: [around(120, 50)],
  }),
];
