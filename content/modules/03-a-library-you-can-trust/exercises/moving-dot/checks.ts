import { type Pen, Vector } from 'schooling';
import { type Attempt, type Check, findMisdrawn, formatPoint, isNear, type Point } from 'schooling/checks';

interface Dot {
  position: Point;
  velocity: Point;
  update(): void;
  draw(p: Pen): void;
}

function dotAt(attempt: Attempt, x: number, y: number, speed = 3): Dot {
  const Theirs = attempt.exported<new (x: number, y: number) => Point>('vector.ts', 'Vector');
  const TheirDot = attempt.exported<new (position: Point, velocity: Point) => Dot>('dot.ts', 'Dot');
  return new TheirDot(new Theirs(x, y), new Theirs(speed, 0));
}

const copyOf = ({ x, y }: Point): Vector => new Vector(x, y);

function velocitiesOf(dot: Dot): Vector[] {
  return Array.from({ length: 600 }, () => {
    dot.update();
    return copyOf(dot.velocity);
  });
}

export const checks: Check[] = [
  {
    id: 'moves',
    run(attempt) {
      for (const dot of [dotAt(attempt, 200, 120), dotAt(attempt, 200, 120, 20)]) {
        const [position, velocity] = [copyOf(dot.position), copyOf(dot.velocity)];
        dot.update();
        const moved = copyOf(dot.position).minus(position);
        if (moved.length() === 0) return { message: 'stays' };
        if (!isNear(moved, velocity) && !isNear(moved, dot.velocity))
          return { message: 'wrong-move', values: { moved: formatPoint(moved), velocity: formatPoint(dot.velocity) } };
      }
      return undefined;
    },
  },
  {
    id: 'drawn',
    run: (attempt) => findMisdrawn(({ x, y }) => dotAt(attempt, x, y)),
  },
  {
    id: 'steers',
    run: (attempt) =>
      velocitiesOf(dotAt(attempt, 400, 110)).every((velocity) => isNear(velocity, { x: 3, y: 0 }))
        ? { message: 'never-steers' }
        : undefined,
    remark(attempt) {
      const dot = dotAt(attempt, 400, 110);
      velocitiesOf(dot);
      const isGone = copyOf(dot.position).distanceTo(new Vector(400, 250)) > 800;
      return isGone ? { message: 'leaves', values: { position: formatPoint(dot.position) } } : undefined;
    },
  },
  {
    id: 'limit',
    run(attempt) {
      const speeds = [3, 20]
        .flatMap((speed) => velocitiesOf(dotAt(attempt, 400, 110, speed)))
        .map((velocity) => velocity.length());
      const speed = Math.max(...speeds);
      return speed <= 6 + 1e-6 ? undefined : { message: 'too-fast', values: { speed } };
    },
  },
];
