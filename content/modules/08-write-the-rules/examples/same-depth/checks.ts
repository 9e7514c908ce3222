import { Fish, Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const fish = new (attempt.exported<new (at: Vector) => { sameDepth(all: Fish[]): Vector }>(
    'level-fish.ts',
    'LevelFish',
  ))(new Vector(0, 200));
  const steering = (y: number): number => fish.sameDepth([new Fish(new Vector(9, y))]).y;
  return steering(200) === 0 && steering(230) > 0;
});
