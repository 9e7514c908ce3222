import { Fish, Vector } from 'schooling';

export function orderOf(school: Fish[]): number {
  if (school.length === 0) return 0;
  let sum = Vector.zero;
  for (const fish of school) {
    sum = sum.plus(fish.velocity.normalized());
  }
  return sum.dividedBy(school.length);
}
