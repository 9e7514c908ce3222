import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const [firefly] = trial.scenes as { lightLeft?: number }[];
  for (let step = 0; step < 2000 && !firefly?.lightLeft; step++) trial.step();
  return firefly?.lightLeft === 60;
});
