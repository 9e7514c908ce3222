import { Vector } from 'schooling';
import { type Check, formatPoint, isVector, type Point } from 'schooling/checks';

interface Swimmer {
  position: Point;
  velocity: Point;
  update(): void;
}

const START = new Vector(200, 150);
const STEPS = 3;

const copyOf = ({ x, y }: Point): Vector => new Vector(x, y);

export const checks: Check[] = [
  {
    id: 'moves',
    run(attempt) {
      const Theirs = attempt.exported<new (x: number, y: number) => Point>('vector.ts', 'Vector');
      const Made = attempt.exported<new (at: Point, velocity: Point, colour: string) => Swimmer>(
        'swimmer.ts',
        'Swimmer',
      );
      for (const velocity of [new Vector(3, -2), new Vector(-1, 4)]) {
        const swimmer = new Made(new Theirs(START.x, START.y), new Theirs(velocity.x, velocity.y), 'gold');
        for (let step = 0; step < STEPS; step++) {
          const before = copyOf(swimmer.position);
          swimmer.update();
          if (!isVector(swimmer.position)) return { message: 'not-a-vector' };
          const moved = copyOf(swimmer.position).minus(before);
          if (moved.equals(velocity)) continue;
          const values = { moved: formatPoint(moved), velocity: formatPoint(velocity) };
          return { message: moved.length() === 0 ? 'stays' : 'wrong-move', values };
        }
      }
      return undefined;
    },
  },
  {
    id: 'company',
    needsEarlier: true,
    run(attempt) {
      attempt.run('main.ts');
      const swimmers = [...new Set(attempt.exported<Swimmer[]>('tank.ts', 'released'))];
      if (swimmers.length < 2) return { message: 'too-few', values: { count: swimmers.length } };
      const moving = swimmers.map(({ velocity }) => copyOf(velocity)).filter((velocity) => velocity.length() > 0);
      const differ = moving.some((one) => moving.some((other) => Math.abs(one.angleTo(other)) > 0.01));
      return differ ? undefined : { message: 'same-way' };
    },
  },
];
