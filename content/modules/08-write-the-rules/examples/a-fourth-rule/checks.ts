import { Fish, Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const fish = new (attempt.exported<new (at: Vector) => Fish>('surface-fish.ts', 'SurfaceFish'))(new Vector(300, 200));
  const steering = fish.steer([new Fish(new Vector(340, 200))]);
  return steering.x > 0 && steering.y < 0;
});
