import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const middle = attempt.exported<{ at: Vector }[]>('tank.ts', 'shown').at(-1)?.at;
  return middle?.equals(new Vector(240, 160)) ?? false;
});
