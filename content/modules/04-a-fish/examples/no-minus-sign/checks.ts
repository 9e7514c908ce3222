import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  attempt
    .start()
    .step(200)
    .draw()
    .some(({ points }) => points.every(({ y }) => y < 520)),
);
