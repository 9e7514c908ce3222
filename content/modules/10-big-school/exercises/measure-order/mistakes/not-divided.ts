import { Fish, Vector } from 'schooling';

export function orderOf(school: Fish[]): number {
  let sum = Vector.zero;
  for (const fish of school) {
    sum = sum.plus(fish.velocity.normalized());
  }
  return sum.length();
}
