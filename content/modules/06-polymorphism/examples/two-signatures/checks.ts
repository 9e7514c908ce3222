import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) =>
  (attempt.start().scenes as { position?: Vector }[]).some(({ position }) => position?.equals(new Vector(600, 300))),
);
