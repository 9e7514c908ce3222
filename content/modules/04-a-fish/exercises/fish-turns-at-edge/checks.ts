import { Vector } from 'schooling';
import { answerChecks, type Check, drawable, isNear } from 'schooling/checks';
import { findEarlyBounce, ownFish, TANK } from '../fish-swims/own-fish.ts';

type Turning = { bounce(): void; turnAtEdge(): Vector };

/** Just outside each wall, heading out, and the velocity to come back with. In the order of `walls` in the text. */
const HITS = [
  [-2, 250, -3, 1, 3, 1],
  [802, 250, 3, 1, -3, 1],
  [400, -2, 1, -3, 1, 3],
  [400, 502, 1, 3, 1, -3],
];

function push({ x, y }: Vector, margin = 100, bottom = TANK.height): Vector {
  const inwards = (place: number, size: number): number => Number(place < margin) - Number(place > size - margin);
  return new Vector(inwards(x, TANK.width), inwards(y, bottom)).times(0.1);
}

const places = (...pairs: [number, number][]): Vector[] => pairs.map(([x, y]) => new Vector(x, y));

export const checks: Check[] = [
  {
    id: 'bounces',
    run(attempt) {
      for (const [index, hit] of HITS.entries()) {
        const fish = ownFish<Turning>(attempt, hit);
        const before = fish.velocity;
        fish.bounce();
        if (isNear(fish.velocity, { x: hit[4] ?? 0, y: hit[5] ?? 0 })) continue;
        return {
          message: isNear(fish.velocity, before.times(-1)) ? 'both-flipped' : 'no-bounce',
          values: { wall: attempt.words('walls')[index] },
        };
      }
      return findEarlyBounce(attempt);
    },
  },
  ...answerChecks<Vector>({
    ask:
      (attempt) =>
      ({ x, y }) =>
        ownFish<Turning>(attempt, [x, y, 2, 1]).turnAtEdge(),
    expected: (place) => push(place),
    mistakes: {
      'never-turns': () => Vector.zero,
      outwards: (place) => push(place).times(-1),
      'only-at-the-glass': (place) => push(place, 0),
      'one-wall-only': (place) => (push(place).x === 0 ? push(place) : new Vector(push(place).x, 0)),
      'one-side': ({ x, y }) => new Vector(Math.sign(100 - x), Math.sign(100 - y)).times(0.1),
      'width-for-height': (place) => push(place, 100, TANK.width),
    },
    groups: {
      open: places([400, 250], [110, 110], [690, 390]),
      walls: places([60, 250], [750, 250], [400, 40], [400, 450], [-5, 250]),
      corners: places([40, 60], [760, 440], [30, 470], [770, 30]),
    },
    working: ({ x, y }) => ({ working: 'working', x, y, right: TANK.width - x, bottom: TANK.height - y }),
    picture: (position, yours, expected) => ({
      tank: TANK,
      fish: [{ position, velocity: new Vector(2, 1), role: 'me' }],
      arrows: [
        { role: 'expected', vector: drawable(expected) },
        { role: 'yours', vector: drawable(yours) },
      ],
    }),
  }),
];
