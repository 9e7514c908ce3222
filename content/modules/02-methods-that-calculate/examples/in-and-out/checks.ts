import { madeWhen, type Point } from 'schooling/checks';

interface Shown {
  name: string;
  at: Point;
}

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const places = attempt.exported<Shown[]>('tank.ts', 'shown').map(({ at }) => at);
  return places.some(({ y }) => y === 310) && places.some(({ y }) => y === 60);
});
