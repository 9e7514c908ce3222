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

type Place = [x: number, y: number];

/** Who is where. The fish under test is always in the middle, at (400, 250). */
export interface Cast {
  prey?: Place[];
  hunters?: Place[];
  food?: Place[];
}

export interface Swimmer {
  position: Vector;
  velocity: Vector;
  size: number;
  isEaten: boolean;
  update(aquarium: Pond): void;
  steer(aquarium: Pond): unknown;
}

export interface Pond {
  fish: Swimmer[];
  food?: { position: Vector; isEaten: boolean }[];
  update(): void;
}

export const MIDDLE = new Vector(400, 250);
const near = ([x, y]: Place): Vector => MIDDLE.plus(new Vector(x, y));

/** The student's own aquarium with one of their fish in the middle, and others placed about it. */
export function pondWith(
  attempt: Attempt,
  role: 'prey' | 'hunter',
  cast: Cast,
): { me: Swimmer; pond: Pond; picture: Picture } {
  type Kind = new (position: Vector, velocity: Vector) => Swimmer;
  const kinds = {
    prey: attempt.exported<Kind>('prey-fish.ts', 'PreyFish'),
    hunter: attempt.exported<Kind>('hunter-fish.ts', 'HunterFish'),
  };
  const make =
    (kind: Kind) =>
    (place: Place): Swimmer =>
      new kind(near(place), new Vector(1, 0));
  const me = make(kinds[role])([0, 0]);
  const [prey, hunters] = [
    (cast.prey ?? []).map(make(kinds.prey)),
    (cast.hunters ?? []).map(make(kinds.hunter)),
  ];
  const pond = new (attempt.exported<new () => Pond>(
    'aquarium.ts',
    'Aquarium',
  ))();
  pond.fish.push(me, ...prey, ...hunters);
  for (const place of cast.food ?? []) {
    pond.food?.push(
      new (attempt.exported<new (position: Vector) => Swimmer>(
        'food.ts',
        'Food',
      ))(near(place)),
    );
  }
  const marks = (
    places: Place[] = [],
    as: Picture['fish'][number]['role'],
  ): Picture['fish'] =>
    places.map((place) => ({
      position: near(place),
      velocity: new Vector(1, 0),
      role: as,
    }));
  const fish = [
    ...marks([[0, 0]], 'me'),
    ...marks(cast.prey, 'counted'),
    ...marks(cast.hunters, 'hunter'),
    ...marks(cast.food, 'food'),
  ];
  return { me, pond, picture: { fish, arrows: [] } };
}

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

/** Checks which way a fish steers. How hard is left to the student, within reason, or near `about` if the task gives a length. */
export function steeringChecks(
  role: 'prey' | 'hunter',
  demands: Record<string, Demand | Demand[]>,
  about?: number,
): Check[] {
  return Object.entries(demands).map(([id, list]) => ({
    id,
    run: (attempt) =>
      [list].flat().flatMap((demand): Failure | [] => {
        const { me, pond, picture } = pondWith(
          attempt,
          role,
          demand.cast,
        );
        onlyToLookAt(pond.fish.slice(1));
        const answer = me.steer(pond);
        if (!isVector(answer))
          return { message: 'no-result', values: { method: 'steer' } };
        const steering = new Vector(answer.x, answer.y);
        const message = judge(steering, demand, about);
        const expected = new Vector(
          ...(demand.way ?? [0, 0]),
        ).withLength(role === 'hunter' ? 0.15 : 0.3);
        const arrows: Picture['arrows'] = [
          { role: 'expected', vector: expected },
          { role: 'yours', vector: drawable(steering) },
        ];
        return message
          ? {
              message,
              values: { method: 'steer', length: steering.length() },
              picture: { ...picture, arrows },
            }
          : [];
      })[0],
  }));
}
