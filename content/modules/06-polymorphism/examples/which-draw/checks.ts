import { madeWhen } from 'schooling/checks';

export const checks = madeWhen(
  (attempt) =>
    attempt
      .start()
      .draw()
      .map(({ kind }) => kind)
      .join() === 'circle,triangle,triangle',
);
