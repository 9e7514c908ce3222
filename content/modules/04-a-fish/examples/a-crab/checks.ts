import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  attempt
    .start()
    .draw()
    .some(({ kind, points }) => kind === 'circle' && points.every(({ x }) => x > 400)),
);
