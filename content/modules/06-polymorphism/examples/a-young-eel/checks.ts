import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const [before, after] = [swimmersIn(trial.step(900))[0], swimmersIn(trial.step(5))[0]];
  return before !== undefined && after !== undefined && after.size > 80 && after.position.x !== before.position.x;
});
