import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const lists = attempt.exported<Map<object, object[]>>('tank.ts', 'lists');
  return [...lists.values()].map(({ length }) => length).join() === '2,2,2,0';
});
