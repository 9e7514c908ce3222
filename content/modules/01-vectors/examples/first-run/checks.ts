import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const [fish] = swimmersIn(attempt.start());
  return fish !== undefined && fish.velocity.y > 0;
});
