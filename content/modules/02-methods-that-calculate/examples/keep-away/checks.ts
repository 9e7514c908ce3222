import { madeWhen, type Point } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const Theirs = attempt.exported<new (x: number, y: number) => Point>('vector.ts', 'Vector');
  const getAway = attempt.exported<(fish: Point, shark: Point) => Point>('fear.ts', 'getAway');
  const [near, far] = [50, 400].map((x) => getAway(new Theirs(x, 0), new Theirs(0, 0)).x);
  return (near ?? 0) > 0 && far === 0;
});
