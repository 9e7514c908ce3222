import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  attempt.run('main.ts');
  const results = attempt.exported<{ got: number[]; expected: number[] }[]>('expect.ts', 'results');
  // The bug adds 2, so a true test of it expects twice (got − 2).
  return results.some(
    ({ got, expected }) => got.join() !== expected.join() && got.every((one, at) => (one - 2) * 2 === expected[at]),
  );
});
