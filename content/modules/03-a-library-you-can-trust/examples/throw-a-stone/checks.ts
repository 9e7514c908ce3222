import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const [before, after] = [swimmersIn(trial)[0], swimmersIn(trial.step(10))[0]];
  return before !== undefined && after !== undefined && after.velocity.y > before.velocity.y;
});
