import { Vector } from 'schooling';
import { madeWhen, shapesOf } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const flag = new (attempt.exported<new () => Parameters<typeof shapesOf>[0] & { wind: Vector }>('flag.ts', 'Flag'))();
  flag.wind = new Vector(0, 2);
  return shapesOf(flag).some(({ points }) => points.some((point) => point.equals(new Vector(320, 320), 1)));
});
