import { madeWhen } from 'schooling/checks';

interface Bubble {
  size: number;
  colour?: string;
}

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const bubbles = attempt.exported<Bubble[]>('tank.ts', 'bubbles');
  return bubbles.length >= 3 && bubbles[2]?.size === (bubbles[0]?.size ?? 0) + (bubbles[1]?.size ?? 0);
});
