import { Fish } from 'schooling';

export function meanSpeed(school: Fish[]): number {
  // 1. With no fish, there is nothing to divide by.
  if (school.length === 0) return 0;

  // 2. Add up one thing about each fish.
  let sum = 0;
  for (const fish of school) {
    sum = sum + fish.velocity.length();
  }

  // 3. Turn the sum into a mean.
  return sum;
}
