import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  return trial.sliders.some(({ label, start }) => {
    trial.moveSliders({ [label]: { value: 17, start } });
    return trial.aquarium.flocks[0]?.sight === 17;
  });
});
