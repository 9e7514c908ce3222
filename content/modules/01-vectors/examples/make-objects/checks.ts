import { madeWhen } from 'schooling/checks';

interface Bubble {
  size: number;
  colour?: string;
}

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const bubbles = attempt.exported<Bubble[]>('tank.ts', 'bubbles');
  return new Set(bubbles).size >= 3;
});
