import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const [before, after] = [trial.draw(), trial.step(5).draw()].map((shapes) => shapes[0]?.points[0]);
  return before !== undefined && after !== undefined && after.x > before.x && after.y > before.y;
});
