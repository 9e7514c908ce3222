import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const counts = Array.from(
    { length: 20 },
    () => trial.step(15).aquarium.flocks[0]?.fish.filter(({ size }) => size > 20).length ?? 0,
  );
  return Math.max(...counts) > 0 && Math.max(...counts) <= 3;
});
