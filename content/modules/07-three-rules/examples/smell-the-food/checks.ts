import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  attempt
    .start()
    .step(100)
    .draw()
    .some(({ kind }) => kind === 'line'),
);
