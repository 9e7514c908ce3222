import { Fish, Vector } from 'schooling';

function centreOf(school: Fish[]): Vector {
  let sum = Vector.zero;
  for (const fish of school) sum = sum.plus(fish.position);
  return sum.dividedBy(school.length);
}

// Near 1 for a mill. Near 0 for anything else.
export function millScore(school: Fish[]): number {
  const centre = centreOf(school);
  let sum = Vector.zero;
  for (const fish of school) {
    sum = sum.plus(fish.velocity.normalized());
  }
  return 1 - sum.length() / school.length;
}
