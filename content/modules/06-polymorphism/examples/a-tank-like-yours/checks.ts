import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  swimmersIn(attempt.start().step(400)).every(({ position }) => position.y > 300),
);
