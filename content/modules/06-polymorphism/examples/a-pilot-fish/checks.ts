import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

interface Tank {
  fish: Steering[];
}

interface Steering {
  position: Vector;
  size: number;
  steer(tank: Tank): Vector;
}

export const checks = madeWhen((attempt) => {
  const [tank] = attempt.start().scenes as unknown as Tank[];
  const [pilot, large] = [tank?.fish[0], tank?.fish.at(-1)];
  if (!tank || !pilot || !large) return false;
  const [near, far] = [50, 400].map((x) => {
    large.position = pilot.position.plus(new Vector(x, 0));
    return pilot.steer(tank).x;
  });
  return (near ?? 0) > 0 && far === 0;
});
