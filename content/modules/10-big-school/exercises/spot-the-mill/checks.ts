import { Fish, Random, Vector } from 'schooling';
import { type Attempt, type Check, type Failure, formatNumber, type Swimmer } from 'schooling/checks';

const TANK = { width: 400, height: 270 };
const LEAST_FOR_A_MILL = 0.7;
const MOST_FOR_OTHERS = 0.35;

const random = new Random(7);

/** Groups of several sizes, places and speeds. `headingAt` is given the direction from the centre to the fish. */
function groups(headingAt: (outwards: number, group: number) => number, hole: number): Swimmer[][] {
  return [90, 60, 140, 75].map((count, group) => {
    const radius = random.between(70, 110);
    const centre = new Vector(random.between(120, 280), random.between(120, 150));
    const speed = random.between(1, 4);
    return Array.from({ length: count }, () => {
      const outwards = random.between(0, 2 * Math.PI);
      return {
        position: centre.plus(Vector.fromAngle(outwards, radius * Math.sqrt(random.between(hole, 1)))),
        velocity: Vector.fromAngle(headingAt(outwards, group) + random.between(-0.2, 0.2), speed),
      };
    });
  });
}

function scoring(id: string, message: string, schools: Swimmer[][], isRight: (score: number) => boolean): Check {
  const judge = (attempt: Attempt, school: Swimmer[]): Failure | undefined => {
    const millScore = attempt.exported<(school: Fish[]) => unknown>('mill.ts', 'millScore');
    const score = millScore(school.map(({ position, velocity }) => new Fish(position, velocity)));
    if (typeof score !== 'number' || !Number.isFinite(score)) return { message: 'no-number' };
    if (score <= 1.001 && isRight(score)) return undefined;
    return {
      message: score > 1.001 ? 'out-of-range' : message,
      values: { score: formatNumber(score) },
      picture: { fish: school.map((fish) => ({ ...fish, role: 'counted' })), arrows: [], tank: TANK },
    };
  };
  return { id, run: (attempt) => schools.map((school) => judge(attempt, school)).find(Boolean) };
}

const isHigh = (score: number): boolean => score >= LEAST_FOR_A_MILL;
const isLow = (score: number): boolean => score <= MOST_FOR_OTHERS;
const mills = (turn: number): Swimmer[][] => groups((outwards) => outwards + (turn * Math.PI) / 2, 0.3);

export const checks: Check[] = [
  scoring('mill', 'misses-the-mill', mills(1), isHigh),
  scoring('other-way', 'one-way-only', mills(-1), isHigh),
  scoring(
    'school',
    'likes-schools',
    groups((_, group) => 1.7 * group, 0),
    isLow,
  ),
  scoring(
    'swarm',
    'likes-swarms',
    groups(() => random.between(0, 2 * Math.PI), 0),
    isLow,
  ),
];
