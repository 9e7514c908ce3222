import { Fish, Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const school = [2, 6].map((speed) => new Fish(Vector.zero, new Vector(0, speed)));
  return attempt.exported<(school: Fish[]) => number>('measure.ts', 'meanSpeed')(school) === 4;
});
