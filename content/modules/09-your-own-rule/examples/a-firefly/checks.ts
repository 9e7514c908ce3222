import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const places = Array.from({ length: 120 }, () => trial.step().draw()[0]?.points[0] ?? Vector.zero);
  const longest = Math.max(...places.map((place, at) => place.distanceTo(places[at - 1] ?? place)));
  return longest > 0 && longest < 20;
});
