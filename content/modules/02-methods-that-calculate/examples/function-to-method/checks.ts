import { madeWhen, type Point } from 'schooling/checks';

interface Shown {
  name: string;
  at: Point;
}

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const places = attempt.exported<Shown[]>('tank.ts', 'shown').map(({ at }) => at);
  return places[1]?.x === 100 && places[1].y === 280;
});
