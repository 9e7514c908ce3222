import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const depths = Array.from({ length: 12 }, () => swimmersIn(trial.step(50))[0]?.position.y ?? Infinity);
  return depths.every((y) => y > 0 && y < 500);
});
