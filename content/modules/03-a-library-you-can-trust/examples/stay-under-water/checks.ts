import { madeWhen, type Point } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const Theirs = attempt.exported<new (x: number, y: number) => { underWater(surface: number): Point }>(
    'vector.ts',
    'Vector',
  );
  const [high, deep] = [10, 90].map((y) => new Theirs(7, y).underWater(50));
  return high?.x === 7 && high.y === 50 && deep?.y === 90;
});
