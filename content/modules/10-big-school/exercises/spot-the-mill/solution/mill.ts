import { Fish, Vector } from 'schooling';

function centreOf(school: Fish[]): Vector {
  let sum = Vector.zero;
  for (const fish of school) sum = sum.plus(fish.position);
  return sum.dividedBy(school.length);
}

// Near 1 for a mill. Near 0 for anything else.
export function millScore(school: Fish[]): number {
  const centre = centreOf(school);
  let sum = 0;
  for (const fish of school) {
    const outwards = fish.position.minus(centre);
    // 1 for straight round one way, and -1 for the other way.
    sum = sum + Math.sin(outwards.angleTo(fish.velocity));
  }
  return Math.abs(sum / school.length);
}
