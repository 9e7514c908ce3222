import { Fish, Vector } from 'schooling';

// 1 when all the fish swim the same way.
// Near 0 when they swim every way.
export function orderOf(school: Fish[]): number {
  if (school.length === 0) return 0;

  let sum = Vector.zero;
  for (const fish of school) {
    sum = sum.plus(fish.velocity.normalized());
  }

  return sum.length() / school.length;
}
