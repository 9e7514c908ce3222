import { type Pen, Vector } from 'schooling';
import { type Attempt, type Failure, isNear } from 'schooling/checks';

export interface OwnFish {
  position: Vector;
  velocity: Vector;
  size: number;
  update(): void;
  draw(p: Pen): void;
}

export const TANK = { width: 800, height: 500 };

/** A fish of the class in the student's `fish.ts`. */
export function ownFish<More = unknown>(
  attempt: Attempt,
  [x, y, vx, vy]: number[],
  size = 40,
): OwnFish & More {
  const Fish = attempt.exported<
    new (
      position: Vector,
      velocity: Vector,
      size: number,
    ) => OwnFish & More
  >('fish.ts', 'Fish');
  return new Fish(
    new Vector(x ?? 0, y ?? 0),
    new Vector(vx ?? 0, vy ?? 0),
    size,
  );
}

/** Where a fish is before each of its next steps. */
export function pathOf(fish: OwnFish, steps: number): Vector[] {
  return Array.from({ length: steps }, () => {
    const { position } = fish;
    fish.update();
    return position;
  });
}

/** A fish that `bounce` turns round in open water. */
export function findEarlyBounce(attempt: Attempt): Failure | undefined {
  for (const [x = 0, y = 0] of [
    [400, 250],
    [690, 390],
    [110, 110],
  ]) {
    for (const way of [1, -1]) {
      const fish = ownFish<{ bounce?(): void }>(attempt, [
        x,
        y,
        3 * way,
        way,
      ]);
      fish.bounce?.();
      if (!isNear(fish.velocity, { x: 3 * way, y: way }))
        return { message: 'early-bounce', values: { x, y } };
    }
  }
  return undefined;
}
