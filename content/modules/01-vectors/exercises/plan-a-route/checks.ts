import type { Vector } from 'schooling';
import { type Attempt, type Check, formatPoint, isNear } from 'schooling/checks';

type Rock = { x: number; y: number; radius: number };

function routeOf(attempt: Attempt): Vector[] {
  // Running main.ts is what fills the route.
  attempt.run('main.ts');
  return attempt.exported<Vector[]>('reef.ts', 'route');
}

function crosses(from: Vector, to: Vector, { x, y, radius }: Rock): boolean {
  const places = Array.from({ length: 201 }, (_, share) => from.plus(to.minus(from).times(share / 200)));
  return places.some((place) => Math.hypot(place.x - x, place.y - y) < radius);
}

export const checks: Check[] = [
  {
    id: 'clear',
    run(attempt) {
      const [route, rocks] = [routeOf(attempt), attempt.exported<Rock[]>('reef.ts', 'ROCKS')];
      for (const [leg, to] of route.entries()) {
        const from = route[leg - 1];
        if (from?.equals(to)) return { message: 'stays', values: { leg } };
        if (from && rocks.some((rock) => crosses(from, to, rock)))
          return { message: 'hits-rock', values: { leg, from: formatPoint(from), to: formatPoint(to) } };
      }
      return undefined;
    },
  },
  {
    id: 'arrives',
    run(attempt) {
      const end = routeOf(attempt).at(-1) ?? { x: 1, y: 8 };
      return isNear(end, { x: 14, y: 2 }) ? undefined : { message: 'misses', values: { end: formatPoint(end) } };
    },
  },
];
