import { madeWhen } from 'schooling/checks';

export const checks = madeWhen(
  (attempt) =>
    new Set(
      attempt
        .start()
        .draw()
        .map(({ colour }) => colour),
    ).size === 2,
);
