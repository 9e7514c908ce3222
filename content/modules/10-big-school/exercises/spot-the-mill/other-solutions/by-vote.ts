import { Fish, Vector } from 'schooling';

function centreOf(school: Fish[]): Vector {
  let sum = Vector.zero;
  for (const fish of school) sum = sum.plus(fish.position);
  return sum.dividedBy(school.length);
}

// Near 1 for a mill. Near 0 for anything else.
export function millScore(school: Fish[]): number {
  const centre = centreOf(school);
  const clockwise = school.filter(
    (fish) => fish.position.minus(centre).angleTo(fish.velocity) > 0,
  ).length;
  return (2 * (clockwise / school.length) - 1) ** 2;
}
