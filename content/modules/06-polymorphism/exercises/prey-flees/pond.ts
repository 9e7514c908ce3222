import { Vector } from 'schooling';
import type { Attempt, Picture } from 'schooling/checks';

export type Place = [x: number, y: number];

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
