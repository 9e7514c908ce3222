import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  swimmersIn(attempt.start()).some(({ className }) => className === 'HunterFish'),
);
