import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const lit = attempt.exported<Set<string>>('tank.ts', 'lit');
  return ['3,2', '4,2', '5,2', '4,1', '4,3'].every((cell) => lit.has(cell));
});
