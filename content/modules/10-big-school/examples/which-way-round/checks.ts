import { Fish, Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const vote = attempt.exported<(fish: Fish, centre: Vector) => number>('vote.ts', 'vote');
  const votes = [new Vector(0, 2), new Vector(0, -2), new Vector(-2, 0)].map((velocity) =>
    vote(new Fish(new Vector(50, 0), velocity), Vector.zero),
  );
  return votes.map((one) => Math.round(one * 100) + 0).join() === '100,-100,0';
});
