import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  attempt.classes.some(({ name, methods }) => name === 'Animal' && methods.some((one) => one.name === 'update')),
);
