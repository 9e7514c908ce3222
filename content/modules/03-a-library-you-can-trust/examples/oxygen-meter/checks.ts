import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  return attempt.exported<number[]>('tank.ts', 'levels')[0] === 0;
});
