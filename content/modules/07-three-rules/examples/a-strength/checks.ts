import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const fish = new (attempt.exported<new (at: Vector) => { goHome(): Vector }>('home-fish.ts', 'HomeFish'))(
    new Vector(220, 200),
  );
  return fish.goHome().x > 0 && fish.goHome().x < 0.5;
});
