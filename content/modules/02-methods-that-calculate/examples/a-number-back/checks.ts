import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const Box = attempt.exported<new (width: number, height: number) => { bubbleSize(): number }>('box.ts', 'Box');
  return new Box(3, 4).bubbleSize() === 5;
});
