import { Vector } from 'schooling';
import {
  type Attempt,
  type Check,
  drawable,
  type Failure,
  isVector,
  onlyToLookAt,
  type Picture,
} from 'schooling/checks';
import {
  type Cast,
  type Place,
  type Pond,
  pondWith,
  type Swimmer,
} from '../prey-flees/pond.ts';

interface Demand {
  cast: Cast;
  /** The way to steer. Without it, the fish must not steer at all. */
  way?: Place;
  /** The message for steering when it should not, or for not steering when it should. */
  otherwise: string;
  /** Wrong ways that have a message of their own. */
  known?: Record<string, Place[]>;
}

const LONGEST_STEERING = 2;
const LEEWAY = 3;
const isAlong = (steering: Vector, [x, y]: Place): boolean =>
  Math.abs(steering.angleTo(new Vector(x, y))) < 0.35;

function judge(
  steering: Vector,
  { way, otherwise, known = {} }: Demand,
  about: number | undefined,
): string | undefined {
  if (!Number.isFinite(steering.length())) return 'not-a-number';
  if (!way || steering.length() === 0)
    return !way === (steering.length() === 0) ? undefined : otherwise;
  if (isAlong(steering, way))
    return steering.length() >
      (about ? about * LEEWAY : LONGEST_STEERING)
      ? 'too-hard'
      : about && steering.length() < about / LEEWAY
        ? 'too-soft'
        : undefined;
  return (
    Object.entries(known).find(([, ways]) =>
      ways.some((wrong) => isAlong(steering, wrong)),
    )?.[0] ?? 'off-course'
  );
}

type Role = 'prey' | 'hunter';
type Twist = (
  me: Swimmer,
  pond: Pond,
  elsewhere: (cast: Cast) => Pond,
) => void;

/** What must make no difference, by the message for when it does. */
const TWISTS: [string, Twist][] = [
  [
    'depends-on-order',
    (_me, pond) => {
      pond.fish.reverse();
      pond.food?.reverse();
    },
  ],
  [
    'depends-on-far-fish',
    (_me, pond, elsewhere) => {
      const far = elsewhere({
        prey: [[370, 230]],
        hunters: [[-370, 230]],
      }).fish.slice(1);
      pond.fish.unshift(...far.slice(0, 1));
      pond.fish.push(...far.slice(1));
    },
  ],
  [
    'remembers',
    (me, _pond, elsewhere) => {
      const earlier = elsewhere({
        prey: [[-25, 30]],
        hunters: [[30, 30]],
        food: [[-30, -30]],
      });
      earlier.fish[0] = me;
      me.steer(earlier);
    },
  ],
];

/** The same case, turned about the fish, so that no answer is right only on one side of it. */
function turned(demand: Demand, quarters: number): Demand {
  if (quarters === 0) return demand;
  const turn = ([x, y]: Place): Place => [0 - y, x];
  const turnAll = (lists: object): Record<string, Place[]> =>
    Object.fromEntries(
      Object.entries(lists).map(([name, places]) => [
        name,
        places.map(turn),
      ]),
    );
  const { cast, way, known = {} } = demand;
  return turned(
    {
      ...demand,
      cast: turnAll(cast),
      known: turnAll(known),
      ...(way && { way: turn(way) }),
    },
    quarters - 1,
  );
}

function tryOut(
  attempt: Attempt,
  role: Role,
  demand: Demand,
  about?: number,
  twist?: Twist,
  begin?: () => void,
): Failure | undefined {
  const { me, pond, picture } = pondWith(attempt, role, demand.cast);
  twist?.(me, pond, (cast) => pondWith(attempt, role, cast).pond);
  onlyToLookAt(pond.fish.filter((fish) => fish !== me));
  begin?.();
  const answer = me.steer(pond);
  if (!isVector(answer))
    return { message: 'no-result', values: { method: 'steer' } };
  const steering = new Vector(answer.x, answer.y);
  const message = judge(steering, demand, about);
  const expected = new Vector(...(demand.way ?? [0, 0])).withLength(
    role === 'hunter' ? 0.15 : 0.3,
  );
  const arrows: Picture['arrows'] = [
    { role: 'expected', vector: expected },
    { role: 'yours', vector: drawable(steering) },
  ];
  return message
    ? {
        message,
        values: { method: 'steer', length: steering.length() },
        picture: { ...picture, arrows },
        replay: (again) =>
          tryOut(attempt, role, demand, about, twist, again),
      }
    : undefined;
}

/** Checks which way a fish steers. How hard is left to the student, within reason, or near `about` if the task gives a length. */
export function steeringChecks(
  role: Role,
  demands: Record<string, Demand | Demand[]>,
  about?: number,
): Check[] {
  const all = Object.values(demands).flat();
  const findTwisted = (attempt: Attempt): Failure | undefined => {
    for (const [message, twist] of TWISTS) {
      for (const demand of all) {
        const failure = tryOut(attempt, role, demand, about, twist);
        if (failure) return { ...failure, message };
      }
    }
    return undefined;
  };
  return Object.entries(demands).map(
    ([id, list], index, { length }) => ({
      id,
      run(attempt) {
        const [failure] = [0, 1, 2, 3]
          .flatMap((quarters) =>
            [list].flat().map((one) => turned(one, quarters)),
          )
          .flatMap(
            (demand) => tryOut(attempt, role, demand, about) ?? [],
          );
        return (
          failure ??
          (index === length - 1 ? findTwisted(attempt) : undefined)
        );
      },
    }),
  );
}
