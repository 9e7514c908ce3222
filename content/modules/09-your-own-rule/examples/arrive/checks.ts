import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  attempt
    .start()
    .step(600)
    .aquarium.flocks.every(({ fish }) => fish.every(({ position }) => position.distanceTo(new Vector(320, 200)) < 5)),
);
