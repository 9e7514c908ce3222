import { Fish, Vector } from 'schooling';

export function orderOf(school: Fish[]): number {
  if (school.length === 0) return 0;
  let sum = 0;
  for (const fish of school) {
    sum = sum + fish.velocity.normalized().length();
  }
  return sum / school.length;
}
