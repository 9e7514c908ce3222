import { Fish, Flock, type FlockOptions, Random, type Species, Vector } from '../library/index.ts';
import { formatNumber } from '../runner/numbers.ts';
import type { Picture } from '../runner/protocol.ts';
import { onlyToAsk, onlyToLookAt } from './every-exercise.ts';

export interface Swimmer {
  position: Vector;
  velocity: Vector;
}

/** One fish, the fish around it, and the flock's numbers: all that a rule can depend on. */
export interface Situation {
  me: Swimmer;
  others: Swimmer[];
  flock: FlockOptions;
}

/** A fish at (x, y) with velocity (vx, vy). */
export function at(x: number, y: number, vx = 2, vy = 0): Swimmer {
  return { position: new Vector(x, y), velocity: new Vector(vx, vy) };
}

export function sumOf(vectors: Vector[]): Vector {
  return vectors.reduce((sum, vector) => sum.plus(vector), Vector.zero);
}

export function meanOf(vectors: Vector[]): Vector {
  return sumOf(vectors).dividedBy(vectors.length);
}

/** The situation as real fish of the student's class. */
export function fishIn({ me, others, flock }: Situation, species: Species = Fish): { me: Fish; others: Fish[] } {
  const home = new Flock({ ...flock, species, count: 0 });
  const make = ({ position, velocity }: Swimmer): Fish => home.add(new species(position, velocity));
  const made = { me: make(me), others: others.map(make) };
  onlyToAsk(made.me);
  onlyToLookAt(made.others);
  return made;
}

let seedShift = 0;

/** Gives the checks that are loaded from now on other random situations. */
export function shiftSituations(shift: number): void {
  seedShift = shift;
}

/** Seeded situations with 1 to 6 others within `reach`. The numbers are round, so a student can redo the sum. */
export function randomSituations(count: number, reach: number, flock: (random: Random) => FlockOptions): Situation[] {
  const random = new Random(count + seedShift);
  const whole = (min: number, max: number): number => Math.round(random.between(min, max));
  const swimmerAt = (x: number, y: number): Swimmer => at(x, y, whole(-6, 6) / 2 || 1, whole(-6, 6) / 2);
  return Array.from({ length: count }, () => {
    const [x, y] = [whole(10, 50) * 10, whole(10, 30) * 10];
    const others = Array.from({ length: whole(1, 6) }, () => {
      const offset = random.direction().times(random.between(0.2, 0.95) * reach);
      return swimmerAt(x + Math.round(offset.x), y + Math.round(offset.y));
    });
    return { me: swimmerAt(x, y), others, flock: flock(random) };
  });
}

/** The fish of a situation and its flock's numbers, ready for arrows to be added. */
export function pictureOf(situation: Situation, counts: (other: Swimmer) => boolean = () => true): Picture {
  const { me, others, flock } = situation;
  const numbers = Object.entries(flock).flatMap(([name, value]) =>
    typeof value === 'number' ? [[`flock.${name}`, formatNumber(value)]] : [],
  );
  return {
    fish: [
      { ...me, role: 'me' },
      ...others.map((other) => ({ ...other, role: counts(other) ? ('counted' as const) : ('ignored' as const) })),
    ],
    arrows: [],
    protectedZone: flock.separationRadius,
    given: Object.fromEntries(numbers),
  };
}
